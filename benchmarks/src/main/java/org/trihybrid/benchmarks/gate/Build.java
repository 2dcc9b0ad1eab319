package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.openjdk.jmh.runner.BenchmarkList;
import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.benchmarks.forks.Catalogue;
import org.trihybrid.benchmarks.forks.ChildJvm;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.forks.Iterations;
import org.trihybrid.benchmarks.forks.JmhFork;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.results.ThisMachine;
import org.trihybrid.benchmarks.suites.QualityProfiler;

/** A benchmarks.jar that the gate can fork, always with this JVM and its flags. */
record Build(ChildJvm jvm, Map<String, RowKey> benchmarks, boolean reportsObjective) {
  /** Short, so that some iterations fall between a neighbour's bursts. */
  static final Duration ITERATION = Duration.ofMillis(2);

  static Build current() {
    return new Build(ChildJvm.likeThisOne(OpenBlas.forkEnvironment()), Catalogue.read(), true);
  }

  static Build of(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry list = zip.getEntry("META-INF/BenchmarkList");
      if (list == null || !holds(zip, JmhFork.JMH_MAIN)) {
        throw new BadInputException(
            jar + " lacks JMH or its benchmarks; name a copy of benchmarks/target/benchmarks.jar");
      }
      String text = new String(zip.getInputStream(list).readAllBytes(), StandardCharsets.UTF_8);
      ChildJvm like = ChildJvm.likeThisOne(OpenBlas.forkEnvironment());
      return new Build(
          new ChildJvm(jar.toAbsolutePath().toString(), like.flags(), like.environment()),
          Catalogue.read(BenchmarkList.fromString(text)),
          holds(zip, QualityProfiler.class.getName()));
    } catch (ZipException | IllegalStateException e) {
      throw new BadInputException(
          jar
              + " is not a whole benchmarks.jar ("
              + e.getMessage()
              + "); stored results go to compare",
          e);
    }
  }

  /** Says why this build cannot run the row, if it cannot. */
  Optional<String> lacks(RowKey key) {
    RowKey own = benchmarks.get(key.shortName());
    if (own == null || !own.benchmark().equals(key.benchmark())) {
      return Optional.of("has no " + key.shortName());
    }
    return own.parameters().keySet().equals(key.parameters().keySet())
        ? Optional.empty()
        : Optional.of("has other parameters, " + own.parameters().keySet());
  }

  /** Runs one fork, with a third of the iterations as warm-up. */
  Row fork(RowKey key, int iterations, Duration limit)
      throws IOException, InterruptedException, ForkException {
    // One thread needs no synchronisation, which would spend unmeasured calls in each iteration.
    List<String> flags = new ArrayList<>(List.of("-si", "false"));
    if (reportsObjective) {
      flags.addAll(JmhFork.OBJECTIVE);
    }
    int warmups = iterations / 3;
    Iterations plan = new Iterations(warmups, ITERATION, iterations - warmups, ITERATION);
    return JmhFork.run(jvm, key, plan, limit, flags);
  }

  Machine machine() throws IOException {
    return ThisMachine.describe(Path.of(jvm.classPath()), jvm.flags());
  }

  private static boolean holds(ZipFile zip, String className) {
    return zip.getEntry(className.replace('.', '/') + ".class") != null;
  }
}
