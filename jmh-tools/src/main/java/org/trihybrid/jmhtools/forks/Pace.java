package org.trihybrid.jmhtools.forks;

import java.time.Duration;

/**
 * How long the forks of a heat run.
 *
 * @param warmUp the least for each fork, which goes on until it is steady
 * @param measured the least for each fork, unless another is far slower; all forks get the same
 *     number of turns
 * @param patience the most that one turn may take, with the start of its fork
 * @param limit the most for the whole heat
 * @param thorough whether to spend more time for a finer ratio: the warm-up also waits for methods
 *     that run once an operation to be compiled, and the benchmarks' tear-down runs
 */
public record Pace(
    Least warmUp, Least measured, Duration patience, Duration limit, boolean thorough) {
  /**
   * A number of turns and a time, which must both be reached.
   *
   * @param collections that a fork which allocates much should have had by then, too
   */
  public record Least(int turns, Duration time, int collections) {
    /** Creates a minimum that does not wait for the collector. */
    public Least(int turns, Duration time) {
      this(turns, time, 0);
    }

    double seconds() {
      return Pace.seconds(time);
    }
  }

  static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }

  static Duration duration(double seconds) {
    return Duration.ofNanos(Math.round(1e9 * seconds));
  }
}
