package org.trihybrid.benchmarks.forks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.ResultFiles;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.suites.QualityProfiler;

/**
 * Measures one fork of one row, with allocation and objective, using the JMH inside the child's
 * jar.
 */
public final class JmhFork {
  /** JMH's own entry point, which every benchmark jar holds. */
  public static final String JMH_MAIN = "org.openjdk.jmh.Main";

  /** The JMH flags that report the objective. */
  public static final List<String> OBJECTIVE = List.of("-prof", QualityProfiler.class.getName());

  private JmhFork() {}

  /**
   * Returns the row, with one fork. The key must set every parameter of the benchmark.
   *
   * @throws ForkException if the benchmark is missing, fails or passes the time limit
   */
  public static Row run(ChildJvm jvm, RowKey key, Iterations iterations, Duration limit)
      throws IOException, InterruptedException, ForkException {
    return run(jvm, key, iterations, limit, OBJECTIVE);
  }

  /** Does the same with other JMH flags in the place of {@link #OBJECTIVE}. */
  public static Row run(
      ChildJvm jvm, RowKey key, Iterations iterations, Duration limit, List<String> flags)
      throws IOException, InterruptedException, ForkException {
    Path file = Files.createTempFile("trihybrid", ".json");
    file.toFile().deleteOnExit();
    try {
      jvm.run(JMH_MAIN, arguments(key, iterations, file, flags), limit);
      List<Row> rows = ResultFiles.read(file);
      if (rows.size() != 1 || !rows.get(0).key().equals(key)) {
        throw new ForkException("JMH ran " + rows.stream().map(row -> row.key().label()).toList());
      }
      return rows.get(0);
    } catch (BadInputException e) {
      throw new ForkException("JMH gave no result: " + e.getMessage());
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static List<String> arguments(
      RowKey key, Iterations iterations, Path file, List<String> extra) {
    List<String> flags = new ArrayList<>();
    flags.add("^" + Pattern.quote(key.benchmark()) + "$");
    key.parameters().forEach((name, value) -> flags.addAll(List.of("-p", name + "=" + value)));
    flags.addAll(List.of("-bm", key.mode(), "-t", Integer.toString(key.threads())));
    flags.addAll(List.of("-f", "1", "-foe", "true", "-prof", "gc"));
    flags.addAll(extra);
    flags.addAll(List.of("-wi", Integer.toString(iterations.warmups())));
    flags.addAll(List.of("-w", iterations.warmupTime().toMillis() + "ms"));
    flags.addAll(List.of("-i", Integer.toString(iterations.measurements())));
    flags.addAll(List.of("-r", iterations.time().toMillis() + "ms"));
    flags.addAll(List.of("-rf", "json", "-rff", file.toString()));
    return flags;
  }
}
