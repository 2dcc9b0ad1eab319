package org.trihybrid.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trihybrid.benchmarks.suites.QualityProfiler;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.forks.ChildJvm;
import org.trihybrid.jmhtools.forks.Engine;
import org.trihybrid.jmhtools.forks.Entrant;
import org.trihybrid.jmhtools.forks.Pace;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.report.Check;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.study.Contest;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;
import picocli.CommandLine;

class MeasuringTest {
  private static final List<Scope.Size> SIZES = List.of(new Scope.Size(4, 2));
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private static final List<String> FLAGS = List.of("-XX:TieredStopAtLevel=1");

  @Test
  void theQuickPlanAsksForTheBackendOfWholeDesignsFirst() {
    List<Contest> plan = plan(true);
    assertThat(plan)
        .extracting(Contest::title)
        .containsExactly(
            "Which backend for a whole design at 8 ports, 4 users, fully connected?",
            "Which backend for a whole design at 64 fixed ports, 16 users, fully connected?",
            "Which backend and strategy for the paper's precoder update (f update) at 8 ports, 4 users?",
            "DQTFP or LDTFP for one energy-efficiency solve at 8 ports, 4 users, fully connected, 20 dB?",
            "How does the time of the paper's search over points (COD) grow with the points at 8 ports, 4 users, one thread?");
    for (Contest question : plan.subList(0, 3)) {
      assertThat(question.rows())
          .extracting(key -> key.parameter("backend"))
          .contains("builtin", "ejml", "jblas", "openblas", "commons-math");
    }
    assertThat(plan.get(4).rows()).hasSize(3);
  }

  @Test
  void theFullPlanVariesUsersAndPortsAndHasWholeEnergyDesigns() {
    assertThat(plan(false))
        .extracting(Contest::title)
        .doesNotHaveDuplicates()
        .anyMatch(
            title -> title.startsWith("Which backend for a whole design at 32 ports, 4 users"))
        .anyMatch(
            title -> title.startsWith("Which backend for a whole design at 32 ports, 16 users"))
        .anyMatch(title -> title.startsWith("DQTFP or LDTFP for a whole design"));
  }

  @Test
  void theReleasedFlagsChooseTheRows() {
    String flags =
        "--backends ejml,ejml --ports 6 --users 2 --points 60,90 --strategies block --architectures pc --snr 5";
    List<RowKey> rows =
        plan(false, flags.split(" ")).stream().flatMap(q -> q.rows().stream()).toList();
    Map.of(
            "backend",
            "ejml",
            "ports",
            "6",
            "users",
            "2",
            "points",
            "60 90",
            "strategy",
            "block newton",
            "architecture",
            "pc",
            "snr",
            "5",
            "copy",
            "2")
        .forEach(
            (name, values) ->
                assertThat(rows.stream().map(key -> key.parameter(name)).filter(v -> !v.isEmpty()))
                    .containsOnly(values.split(" ")));
  }

  @Test
  @Tag("slow")
  void realForksGiveTheirRowsOrTheirFault() throws Exception {
    RowKey key = plan(true).get(0).rows().get(0);
    ChildJvm jvm = new ChildJvm(CLASS_PATH, FLAGS, Map.of());
    List<String> profilers = List.of(QualityProfiler.class.getName());
    Pace.Least least = new Pace.Least(20, Duration.ZERO);
    List<Run> runs;
    try (Engine engine = new Engine(notice -> {})) {
      runs =
          engine.run(
              Stream.of(key, key.with("backend", "none"))
                  .map(k -> new Entrant(jvm, k, profilers))
                  .toList(),
              new Pace(least, least, LIMIT, LIMIT, true));
    }
    Map<String, Reading> metrics = runs.get(0).totals().metrics();
    assertThat(metrics).containsKey(Row.OBJECTIVE);
    assertThat(metrics.get(QualityProfiler.BACKEND_SHARE).value()).isStrictlyBetween(0.0, 100.0);
    assertThat(runs.get(1).fault()).contains("no backend 'none'");
  }

  @Test
  void aBackendWithoutItsLibraryIsLeftOutWithTheReason() throws Exception {
    String withoutEjml =
        Stream.of(CLASS_PATH.split(File.pathSeparator))
            .filter(entry -> !new File(entry).getName().startsWith("ejml-"))
            .collect(Collectors.joining(File.pathSeparator));
    Check check = AnswerCheck.run(new ChildJvm(withoutEjml, FLAGS, Map.of()), "ejml", SIZES, LIMIT);
    assertThat(check.fault()).startsWith("backend ejml is unavailable");
    assertThat(AnswerCheck.check(Backends.named("ejml"), SIZES).passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "multiply",
        "multiplyAdjointLeft",
        "multiplyAdjointRight",
        "solve",
        "eigen",
        "polar"
      })
  void aSlightlyWrongOperationFailsTheCheck(String operation) {
    Backend skewed =
        new Backend() {
          @Override
          public String name() {
            return "builtin";
          }

          @Override
          public LinearAlgebra open() {
            return skew(operation);
          }
        };
    assertThat(AnswerCheck.check(skewed, SIZES).fault()).startsWith("wrong answers");
  }

  private static LinearAlgebra skew(String operation) {
    LinearAlgebra right = Backends.named("builtin").open();
    return (LinearAlgebra)
        Proxy.newProxyInstance(
            LinearAlgebra.class.getClassLoader(),
            new Class<?>[] {LinearAlgebra.class},
            (proxy, method, args) -> {
              Object result = method.invoke(right, args);
              if (method.getName().equals(operation)) {
                Matrix output = (Matrix) args[args.length - 1];
                output.set(0, 0, output.real(0, 0) + 1e-6, output.imag(0, 0));
              }
              return result;
            });
  }

  private static List<Contest> plan(boolean quick, String... flags) {
    Scope scope = new Scope();
    scope.quick = quick;
    new CommandLine(scope).setCaseInsensitiveEnumValuesAllowed(true).parseArgs(flags);
    return KitQuestions.questions(scope, scope.backends(), Catalogue.own().firstRows());
  }
}
