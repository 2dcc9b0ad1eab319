package org.trihybrid.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trihybrid.benchmarks.forks.Catalogue;
import org.trihybrid.benchmarks.forks.ChildJvm;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.forks.JmhFork;
import org.trihybrid.benchmarks.report.Check;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;
import picocli.CommandLine;

class MeasuringTest {
  private static final List<Scope.Size> SIZES = List.of(new Scope.Size(4, 2));
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  // Nothing here is timed, so it need not wait for another JMH run.
  private static final List<String> FLAGS =
      List.of("-Djmh.ignoreLock=true", "-XX:TieredStopAtLevel=1");

  @Test
  void theQuickPlanHasEveryHeadlineSuiteOnEveryBackend() {
    for (String suite : List.of("FUpdate", "EnergySolver", "CodScaling")) {
      assertThat(quickPlan().stream().filter(key -> key.shortName().startsWith(suite)))
          .extracting(key -> key.parameter("backend"))
          .contains("builtin", "ejml", "jblas", "commons-math");
    }
  }

  @Test
  void aRealForkGivesItsRowOrItsFault() throws Exception {
    ChildJvm jvm = new ChildJvm(CLASS_PATH, FLAGS, Map.of());
    RowKey key = quickPlan().get(0);
    Row row = JmhFork.run(jvm, key, Plan.iterations(key, Duration.ofMillis(30)), LIMIT);
    assertThat(row.key()).isEqualTo(key);
    assertThat(row.forks()).isEqualTo(1);
    assertThat(row.secondary()).containsKey(Row.ALLOCATION);

    assertThatThrownBy(
            () ->
                JmhFork.run(
                    jvm,
                    key.with("backend", "none"),
                    Plan.iterations(key, Duration.ofMillis(30)),
                    LIMIT))
        .isInstanceOf(ForkException.class)
        .hasMessageContaining("no backend 'none'");
    assertThatThrownBy(
            () -> JmhFork.run(jvm, key, Plan.iterations(key, LIMIT), Duration.ofMillis(50)))
        .hasMessageContaining("time limit");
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

  private static List<RowKey> quickPlan() {
    Scope scope = CommandLine.populateCommand(new Scope(), "--quick");
    return Plan.rows(scope, scope.backends(), Catalogue.read(), 2);
  }
}
