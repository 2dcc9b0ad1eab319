package org.trihybrid.benchmarks.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.trihybrid.ArrayType;
import org.trihybrid.ChannelModel;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.benchmarks.suites.KitBenchmarks;
import org.trihybrid.benchmarks.suites.Suite;
import org.trihybrid.jmhtools.forks.ChildJvm;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.report.Check;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.BackendUnavailableException;
import org.trihybrid.linalg.Backends;

/**
 * Checks a backend's answers in a child process, which has the forks' BLAS kernel, and whose crash
 * does not end the study.
 */
public final class AnswerCheck {
  private static final double MAX_RESIDUAL = 1e-10;
  private static final double MAX_DEVIATION = 1e-4;
  private static final int MAX_ORDER = 128;
  private static final int CHANNELS = 4;

  private AnswerCheck() {}

  /** Checks the backends side by side, as far as there are cores. */
  static List<Check> runAll(
      ChildJvm jvm, List<String> backends, List<Scope.Size> sizes, Duration limit)
      throws IOException, InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<Check>> running =
          backends.stream().map(name -> pool.submit(() -> run(jvm, name, sizes, limit))).toList();
      List<Check> checks = new ArrayList<>();
      for (Future<Check> check : running) {
        checks.add(check.get());
      }
      return checks;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InterruptedException interrupted) {
        throw interrupted;
      }
      throw new IOException("cannot check the backends: " + e.getCause(), e);
    } finally {
      pool.shutdownNow();
    }
  }

  static Check run(ChildJvm jvm, String backend, List<Scope.Size> sizes, Duration limit)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("trihybrid", ".json");
    file.toFile().deleteOnExit();
    List<String> arguments = new ArrayList<>(List.of(file.toString(), backend));
    sizes.forEach(size -> arguments.addAll(List.of("" + size.ports(), "" + size.users())));
    try {
      // Such short work is over before the optimising compiler could repay its own. But builtin
      // must be checked and described on the path that the forks measure.
      String simd = "-Dtrihybrid.simd=" + System.getProperty("trihybrid.simd", "on");
      ChildJvm child =
          backend.equals("builtin")
              ? jvm.with(Suite.VECTOR_API, simd)
              : jvm.with("-XX:TieredStopAtLevel=1");
      child
          .with(KitBenchmarks.environmentOf(backend))
          .run(AnswerCheck.class.getName(), arguments, limit);
      return new ObjectMapper().readValue(file.toFile(), Check.class);
    } catch (ForkException e) {
      return Check.failed(backend, "its check did not finish: " + e.getMessage());
    }
  }

  /** Takes the file to write, the backend, then ports and users in pairs. */
  public static void main(String[] args) throws IOException {
    List<Scope.Size> sizes = new ArrayList<>();
    for (int i = 2; i < args.length; i += 2) {
      sizes.add(new Scope.Size(Integer.parseInt(args[i]), Integer.parseInt(args[i + 1])));
    }
    Check check;
    try {
      check = check(Backends.named(args[1]), sizes);
    } catch (BackendUnavailableException e) {
      check = Check.failed(args[1], "" + e.getMessage());
    }
    new ObjectMapper().writeValue(Path.of(args[0]).toFile(), check);
  }

  static Check check(Backend backend, List<Scope.Size> sizes) {
    double residual =
        sizes.stream()
            .flatMapToInt(s -> IntStream.of(s.users(), s.ports(), s.ports() * s.users()))
            .map(order -> Math.min(order, MAX_ORDER))
            .distinct()
            .mapToDouble(order -> Residuals.largest(backend.open(), order))
            .max()
            .orElseThrow();
    double deviation = 0;
    // The paper's solves take minutes at a large size, where the timed rows give their objective.
    Scope.Size size = Collections.min(sizes, Comparator.comparingInt(s -> s.ports() * s.users()));
    for (Method method : List.of(Method.LDTFP, Method.DQTFP)) {
      double ratio = efficiency(backend.name(), method, size) / efficiency("builtin", method, size);
      deviation = Math.max(deviation, Math.abs(ratio - 1));
    }
    String fault =
        residual <= MAX_RESIDUAL && deviation <= MAX_DEVIATION
            ? ""
            : "wrong answers: residual %s (limit 1e-10), objective off by %s (limit 1e-4)"
                .formatted(Numbers.scientific(residual), Numbers.scientific(deviation));
    return new Check(backend.name(), backend.description(), residual, deviation, fault);
  }

  private static double efficiency(String backend, Method method, Scope.Size size) {
    ChannelModel model =
        ChannelModel.salehValenzuela(Layout.line(10 * size.ports(), 0.1), size.users(), 4);
    Designer designer =
        Designer.builder()
            .objective(Objective.EE)
            .method(method)
            .array(ArrayType.FPA)
            .ports(size.ports())
            .backend(backend)
            .threads(1)
            .build();
    return IntStream.range(0, CHANNELS)
        .mapToDouble(trial -> designer.design(model.channel(1, trial)).performance().objective())
        .sum();
  }
}
