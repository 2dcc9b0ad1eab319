package org.trihybrid.benchmarks.figures;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.trihybrid.benchmarks.suites.KitBenchmarks;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.forks.ChildJvm;
import org.trihybrid.jmhtools.forks.Engine;
import org.trihybrid.jmhtools.forks.Entrant;
import org.trihybrid.jmhtools.forks.Pace;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Table;

/** Lets any rows take turns, and prints each one's time over the first one's as CSV. */
public final class Ratios {
  private static final Pace PACE =
      new Pace(
          new Pace.Least(2, Duration.ofSeconds(4)),
          new Pace.Least(4, Duration.ofMillis(600)),
          Duration.ofMinutes(2),
          Duration.ofMinutes(10),
          true);

  private Ratios() {}

  /**
   * Takes the number of heats, and then the groups. A group is a row, as in {@code gate --row},
   * followed by rivals that each start with a bar. A rival lists what it changes: another
   * benchmark, parameters, flags of the JVM, or another build's jar.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Table table = new Table("group", "rival", "heat", "microseconds", "ratio", "steady");
    Consumer<String> notice = System.err::println;
    try (Engine engine = new Engine(notice)) {
      for (String group : List.of(args).subList(1, args.length)) {
        List<String> parts = Arrays.stream(group.split("\\|")).map(String::strip).toList();
        List<Entrant> entrants = new ArrayList<>();
        for (String rival : parts) {
          entrants.add(entrant(parts.get(0) + " " + rival));
        }
        for (int heat = 1; heat <= Integer.parseInt(args[0]); heat++) {
          add(table, parts, heat, engine.run(entrants, PACE));
        }
      }
    }
    System.out.print(table.csv("\n"));
  }

  private static Entrant entrant(String words) {
    List<String> all =
        Arrays.stream(words.split(" +")).filter(word -> !isFlag(word) && !isJar(word)).toList();
    String benchmark = all.stream().filter(word -> word.contains(".")).reduce("", (a, b) -> b);
    RowKey key = Objects.requireNonNull(Catalogue.own().firstRows().get(benchmark), benchmark);
    for (String word : all) {
      int sign = word.indexOf('=');
      key = sign < 0 ? key : key.with(word.substring(0, sign), word.substring(sign + 1));
    }
    List<String> flags = Arrays.stream(words.split(" +")).filter(Ratios::isFlag).toList();
    ChildJvm jvm = ChildJvm.likeThisOne().with(flags.toArray(String[]::new));
    jvm =
        Arrays.stream(words.split(" +")).filter(Ratios::isJar).map(jvm::on).findFirst().orElse(jvm);
    return new Entrant(jvm.with(new KitBenchmarks().environment(key)), key, List.of());
  }

  private static boolean isJar(String word) {
    return word.endsWith(".jar");
  }

  private static boolean isFlag(String word) {
    return word.startsWith("-");
  }

  private static void add(Table table, List<String> parts, int heat, List<Run> runs) {
    for (int i = 0; i < runs.size(); i++) {
      if (!runs.get(i).isMeasured()) {
        throw new IllegalStateException(parts.get(i) + " failed: " + runs.get(i).fault());
      }
      table.add(
          parts.get(0),
          i == 0 ? "" : parts.get(i),
          Integer.toString(heat),
          String.format(Locale.ROOT, "%.5g", 1e6 * mean(runs.get(i))),
          String.format(Locale.ROOT, "%.3f", mean(runs.get(i)) / mean(runs.get(0))),
          Boolean.toString(runs.get(i).steady()));
    }
  }

  private static double mean(Run run) {
    return run.totals().seconds();
  }
}
