package org.trihybrid.jmhtools.forks;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.trihybrid.jmhtools.forks.child.Turn;

/**
 * Judges whether a fork was steady over some cycles. Its speed is taken relative to another fork's,
 * because a shared machine's own speed changes by more than a late compilation does.
 */
final class Steadiness {
  /**
   * A compiler with a queue takes more than this share of a fork's time. A stray method does not.
   */
  private static final double BUSY = 0.45;

  private static final double DRIFT = 0.03;
  private static final double STANDARD_ERRORS = 3;
  private static final int LEAST_CYCLES = 8;

  private Steadiness() {}

  /**
   * Takes the fork's turns, and those of another in the same cycles. A heap that grows has its new
   * pages touched in one long pause, which does not come again.
   */
  static boolean holds(List<Turn> turns, List<Turn> other) {
    return !compiles(turns, BUSY)
        && turns.stream().noneMatch(turn -> turn.usage().heapGrew())
        && !drifts(Cycles.logRatios(times(turns), times(other)));
  }

  /** Tells whether the compiler took more than a share of the turns' processor time. */
  static boolean compiles(Collection<Turn> turns, double share) {
    return turns.stream()
            .mapToDouble(turn -> turn.usage().compiling() - share * turn.usage().working())
            .sum()
        > 0;
  }

  /** Compares the medians of the two halves. A few long turns cannot show a drift. */
  private static boolean drifts(double[] logs) {
    int half = logs.length / 2;
    if (logs.length < LEAST_CYCLES) {
      return false;
    }
    double[] early = Arrays.copyOf(logs, half);
    double[] late = Arrays.copyOfRange(logs, half, logs.length);
    double change = Math.abs(Cycles.median(late) - Cycles.median(early));
    return change > DRIFT && change > STANDARD_ERRORS * Math.hypot(error(early), error(late));
  }

  /** For normal noise, a median's standard error is 1.86 median deviations over the root of n. */
  private static double error(double[] values) {
    double centre = Cycles.median(values);
    double deviation =
        Cycles.median(Arrays.stream(values).map(x -> Math.abs(x - centre)).toArray());
    return 1.86 * deviation / Math.sqrt(values.length);
  }

  private static double[] times(List<Turn> turns) {
    return turns.stream().mapToDouble(Turn::seconds).toArray();
  }
}
