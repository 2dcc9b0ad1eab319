package org.trihybrid.benchmarks.gate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.trihybrid.benchmarks.forks.Catalogue;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Durations;
import picocli.CommandLine.Option;

/** The flags that name rows one by one, and say how long each fork runs. */
final class Workload {
  /** One of each layer. Parameters not named take their first value. */
  private static final List<String> DEFAULT_ROWS =
      List.of(
          "FUpdateBenchmark.update strategy=newton",
          "EnergySolverBenchmark.solve method=ldtfp strategy=newton",
          "DesignBenchmark.design method=fast");

  private static final int MAX_ITERATIONS = 100_000;

  @Option(
      names = "--row",
      paramLabel = "ROW",
      description =
          "A row to run instead of the default set, such as 'FUpdateBenchmark.update ports=16'. Repeat it for more.")
  private List<String> rows = new ArrayList<>();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "The least turns of each fork; a third are warm-up. Default: warm up until steady, then go by --window.")
  private @Nullable Integer iterations;

  @Option(
      names = "--window",
      paramLabel = "TIME",
      converter = Durations.class,
      description =
          "Watch a row's first forks this long for costs that come now and then. While none shows, the later ones get a third of it. Default: the benchmark's own measurement time, from 3s to 12s, and then 1s.")
  private @Nullable Duration window;

  /** Returns zero if the forks are to go by turns alone. */
  Duration window() {
    return Objects.requireNonNullElse(window, iterations == null ? Window.USUAL : Duration.ZERO);
  }

  /** Returns a window's length, with the arguments of {@link Window#usual}. */
  Duration length(Window kind, Duration asked, Duration share) {
    return window == null && iterations == null ? kind.usual(asked, share) : kind.of(window());
  }

  /** Returns 0 if the forks are to go by time. */
  int iterations() {
    if (iterations != null && (iterations < 1 || iterations > MAX_ITERATIONS)) {
      throw new BadInputException(
          "--iterations must be from 1 to " + MAX_ITERATIONS + ", not " + iterations);
    }
    return iterations == null ? 0 : iterations;
  }

  boolean namesRows() {
    return !rows.isEmpty();
  }

  /** Returns the named rows, or else this kit's default set. */
  List<RowKey> rows(Catalogue catalogue) {
    Map<String, RowKey> benchmarks = catalogue.firstRows();
    return (rows.isEmpty() ? DEFAULT_ROWS : rows)
        .stream().map(row -> parse(row, benchmarks)).distinct().toList();
  }

  private static RowKey parse(String row, Map<String, RowKey> benchmarks) {
    List<String> words = List.of(row.strip().split("\\s+"));
    RowKey key = benchmarks.get(words.get(0));
    if (key == null) {
      throw new BadInputException(
          "no benchmark '%s'; choose from %s"
              .formatted(
                  words.get(0),
                  new TreeSet<>(benchmarks.values().stream().map(RowKey::shortName).toList())));
    }
    for (String setting : words.subList(1, words.size())) {
      List<String> parts = List.of(setting.split("=", 2));
      if (!setting.matches("[^=]+=[^,]+") || !key.parameters().containsKey(parts.get(0))) {
        throw new BadInputException(
            "'"
                + setting
                + "' must be NAME=VALUE, with one value and a name from "
                + key.parameters().keySet());
      }
      key = key.with(parts.get(0), parts.get(1));
    }
    return key;
  }
}
