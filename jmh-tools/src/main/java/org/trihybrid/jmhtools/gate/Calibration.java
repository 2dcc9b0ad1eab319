package org.trihybrid.jmhtools.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.trihybrid.jmhtools.gate.Replay.Slowdown;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.Outcome;
import org.trihybrid.jmhtools.verdict.Verdict;

/** Runs the gate, and the plain rules, many times over on a recording. The draws are seeded. */
final class Calibration {
  private static final long SEED = 1;

  /**
   * What the runs came to.
   *
   * @param failures runs with a regression in any row
   * @param catches runs with a regression in the slowed row
   * @param pairs the mean number that a row took
   */
  record Tally(
      int passes, int failures, int catches, double pairs, Duration median, Duration longest) {}

  private final Recording recording;
  private final List<RowKey> rows;
  private final List<List<Replay.Played>> rounds;
  private final Limits limits;
  private final Duration budget;
  private final int runs;

  Calibration(Recording recording, Limits limits, Duration budget, int runs) {
    this.recording = recording;
    rows = recording.rows();
    rounds = Replay.reduce(recording);
    this.limits = limits;
    this.budget = budget;
    this.runs = runs;
  }

  int runs() {
    return runs;
  }

  Tally gate(Slowdown slowdown) throws IOException, InterruptedException {
    SplittableRandom seeds = new SplittableRandom(SEED);
    List<Verdict> verdicts = new ArrayList<>();
    List<Duration> times = new ArrayList<>();
    int catches = 0;
    int pairs = 0;
    for (int run = 0; run < runs; run++) {
      Replay replay = new Replay(recording, rounds, slowdown, new Random(seeds.nextLong()));
      Gate gate = new Gate(rows, new GateRules(limits), budget);
      gate.run(replay, new Random(seeds.nextLong()), trial -> {});
      verdicts.add(new Outcome(gate.findings(), List.of()).verdict());
      times.add(replay.spent());
      catches += gate.trials().get(slowdown.row()).hasRegressed() ? 1 : 0;
      pairs += gate.trials().stream().mapToInt(RowEvidence::pairs).sum();
    }
    Collections.sort(times);
    return new Tally(
        Collections.frequency(verdicts, Verdict.PASS),
        Collections.frequency(verdicts, Verdict.REGRESSION),
        catches,
        (double) pairs / runs / rows.size(),
        times.get(runs / 2),
        times.get(runs - 1));
  }

  /** Counts the runs in which the rule fails the slowed row, or any row if none is slowed. */
  int plain(PlainRule rule, int pairs, Slowdown slowdown) {
    SplittableRandom seeds = new SplittableRandom(SEED);
    int failures = 0;
    for (int run = 0; run < runs; run++) {
      Replay replay = new Replay(recording, rounds, slowdown, new Random(seeds.nextLong()));
      Random coin = new Random(seeds.nextLong());
      boolean failed = false;
      for (int row = 0; row < rows.size(); row++) {
        if (slowdown.fraction() == 0 || row == slowdown.row()) {
          failed |= rule.fails(replay, row, pairs, slowdown, limits.time(rows.get(row)), coin);
        }
      }
      failures += failed ? 1 : 0;
    }
    return failures;
  }
}
