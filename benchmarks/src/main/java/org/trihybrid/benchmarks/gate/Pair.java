package org.trihybrid.benchmarks.gate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.trihybrid.benchmarks.forks.Cycles;
import org.trihybrid.benchmarks.forks.Run;
import org.trihybrid.benchmarks.forks.child.Turn;
import org.trihybrid.benchmarks.results.Row;

/**
 * A fork of each build: one unit of evidence.
 *
 * @param steady whether both had settled
 */
record Pair(Fork base, Fork current, boolean steady) {
  /** Reduces two forks that took turns. */
  static Pair of(Run base, Run current) {
    return new Pair(fork(base, current), fork(current, base), base.steady() && current.steady());
  }

  /**
   * Returns a fork's time, given its partner's in the same cycles. The two share their median
   * speed, and their quotient is the median of the cycles' ratios, in which the machine's speed
   * cancels.
   */
  static double seconds(double[] times, double[] partner) {
    return Math.sqrt(Cycles.median(times) * Cycles.median(partner) * Cycles.ratio(times, partner));
  }

  static double bytes(Run run) {
    return Arrays.stream(run.each(Turn::bytes)).min().orElse(Double.NaN);
  }

  static OptionalDouble objective(Run run) {
    Turn.Reading reading = run.turns().get(run.turns().size() - 1).metrics().get(Row.OBJECTIVE);
    return reading == null ? OptionalDouble.empty() : OptionalDouble.of(reading.value());
  }

  Pair swapped() {
    return new Pair(current, base, steady);
  }

  private static Fork fork(Run run, Run partner) {
    Map<String, Double> members = new LinkedHashMap<>();
    for (String name : run.turns().get(0).members().keySet()) {
      members.put(name, seconds(member(run, name), member(partner, name)));
    }
    double time = seconds(run.each(Turn::seconds), partner.each(Turn::seconds));
    return new Fork(time, members, bytes(run), objective(run));
  }

  private static double[] member(Run run, String name) {
    return run.each(turn -> turn.members().getOrDefault(name, Double.NaN));
  }
}
