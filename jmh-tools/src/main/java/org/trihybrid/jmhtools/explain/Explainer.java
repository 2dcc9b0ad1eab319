package org.trihybrid.jmhtools.explain;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trihybrid.jmhtools.forks.Cycles;
import org.trihybrid.jmhtools.forks.Entrant;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.forks.Heats;
import org.trihybrid.jmhtools.forks.JvmChoice;
import org.trihybrid.jmhtools.forks.Pace;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.forks.Scratch;
import org.trihybrid.jmhtools.forks.child.FlightProfiler;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Explanation;
import org.trihybrid.jmhtools.verdict.Quantity;

/**
 * Profiles the rows that regressed. The recorder slows a fork down, so a profile gives only each
 * method's share, and the gate's own pairs give the time and the bytes that are shared out.
 */
public final class Explainer {
  private static final int MOST_ROWS = 3;
  private static final int MOST_HEATS = 8;
  private static final Duration WATCHED = Duration.ofSeconds(6);
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** Heats go on until the first method's growth is this many standard errors. */
  private static final double CLEAR = 4;

  /** A time or an allocation that grew by less than this factor is not explained. */
  private static final double GREW = 1.005;

  /** Nor is an allocation that grew by less than half of the smallest object. */
  private static final double LEAST_BYTES = 8;

  /** A call's costs in one build. */
  private record Call(double seconds, double collector, double bytes) {}

  private final Heats heats;
  private final List<BenchmarkJar> jars;
  private final Consumer<String> progress;

  /** Takes the builds that the pairs came from. */
  public Explainer(
      Heats heats, BenchmarkJar base, BenchmarkJar current, Consumer<String> progress) {
    this.heats = heats;
    jars = List.of(base, current);
    this.progress = progress;
  }

  /** Explains the rows that slowed down most. A failure is reported in the place of the methods. */
  public List<Explanation> explain(Map<RowKey, List<Pair>> rows) throws InterruptedException {
    List<Explanation> all = new ArrayList<>();
    List<RowKey> keys = new ArrayList<>(rows.keySet());
    keys.sort(Comparator.comparingDouble(key -> -ratio(rows.getOrDefault(key, List.of()))));
    for (RowKey key : keys) {
      if (keys.indexOf(key) >= MOST_ROWS) {
        all.add(unexplained(key, "A run profiles " + MOST_ROWS + " rows; gate this one alone."));
        continue;
      }
      try {
        all.addAll(explain(key, rows.getOrDefault(key, List.of())));
      } catch (IOException | ForkException e) {
        all.add(unexplained(key, "It could not be profiled: " + e.getMessage()));
      }
    }
    return all;
  }

  private List<Explanation> explain(RowKey key, List<Pair> pairs)
      throws IOException, InterruptedException, ForkException {
    double seconds = median(pairs, pair -> pair.base().seconds());
    Call before = call(seconds, key, pairs, Pair::base);
    Call after = call(seconds * ratio(pairs), key, pairs, Pair::current);
    boolean allocates = after.bytes() > GREW * before.bytes() + LEAST_BYTES;
    boolean slower = after.seconds() > GREW * before.seconds() || !allocates;
    List<Profile> profiles = List.of(new Profile(), new Profile());
    List<Explanation> found = new ArrayList<>();
    for (int heat = 1;
        heat <= MOST_HEATS && (heat == 1 || !found.stream().allMatch(Explainer::isClear));
        heat++) {
      progress.accept(key.label() + ": profile " + heat);
      profile(key, profiles);
      Profile base = profiles.get(0);
      Profile current = profiles.get(1);
      found.clear();
      // New objects come first, since they are often why the time grew.
      if (allocates) {
        found.add(
            explanation(
                key,
                Quantity.ALLOCATION,
                "From samples of the new objects.",
                base.allocation(before.bytes()),
                current.allocation(after.bytes())));
      }
      if (slower) {
        String samples =
            "From %d and %d samples of the two builds."
                .formatted(base.samples(), current.samples());
        found.add(
            explanation(
                key,
                Quantity.TIME,
                samples,
                base.time(before.seconds(), before.collector()),
                current.time(after.seconds(), after.collector())));
      }
    }
    return found;
  }

  private void profile(RowKey key, List<Profile> profiles)
      throws IOException, InterruptedException, ForkException {
    Path folder = Scratch.create();
    List<Path> files = List.of(folder.resolve("base.jfr"), folder.resolve("current.jfr"));
    Pace pace =
        new Pace(
            new Pace.Least(2, Duration.ZERO),
            new Pace.Least(4, WATCHED),
            PATIENCE,
            PATIENCE.multipliedBy(2),
            true);
    List<Run> runs =
        heats.run(
            List.of(
                entrant(jars.get(0), key, files.get(0)), entrant(jars.get(1), key, files.get(1))),
            pace);
    for (int side = 0; side < runs.size(); side++) {
      Run run = runs.get(side);
      if (!run.isMeasured()) {
        throw run.fault().isEmpty()
            ? new ForkException(pace.limit())
            : new ForkException(run.fault());
      }
      profiles.get(side).add(files.get(side), run, key.threads());
    }
  }

  /**
   * Without the diagnostic flag, a sample would go to the nearest place where a thread can stop.
   */
  private static Entrant entrant(BenchmarkJar jar, RowKey key, Path file) {
    JvmChoice recorded =
        jar.jvm()
            .choice()
            .with(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:+DebugNonSafepoints",
                "-XX:FlightRecorderOptions=stackdepth=256",
                "-D" + FlightProfiler.FILE + "=" + file);
    return new Entrant(
        jar.on(recorded).entrant(key).jvm(), key, List.of(FlightProfiler.class.getName()));
  }

  private static Explanation explanation(
      RowKey key, Quantity quantity, String source, List<Cost> base, List<Cost> current) {
    List<Explanation.Method> methods = Blame.of(base, current);
    String reading =
        methods.isEmpty()
            ? " No method grew by more than chance explains."
            : " A figure is a method's part of one call, with all that it calls.";
    return new Explanation(key.label(), quantity, source + reading, methods);
  }

  private static Explanation unexplained(RowKey key, String why) {
    return new Explanation(key.label(), Quantity.TIME, why, List.of());
  }

  private static boolean isClear(Explanation found) {
    return found.methods().stream()
        .limit(1)
        .anyMatch(first -> first.growth() >= CLEAR * first.error());
  }

  private static Call call(
      double seconds, RowKey key, List<Pair> pairs, Function<Pair, ForkSummary> side) {
    return new Call(
        seconds,
        pairs.stream()
            .map(side)
            .mapToDouble(fork -> fork.collectorShare(key.threads()))
            .average()
            .orElse(0),
        median(pairs, pair -> side.apply(pair).bytes()));
  }

  private static double ratio(List<Pair> pairs) {
    return median(pairs, Pair::ratio);
  }

  private static double median(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return Cycles.median(pairs.stream().mapToDouble(value).toArray());
  }
}
