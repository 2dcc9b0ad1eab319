package org.trihybrid.jmhtools.forks;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.trihybrid.jmhtools.forks.child.Turn;

/**
 * What came of one fork in a heat.
 *
 * @param turns the measured ones; those at one index in a heat's runs were taken in one cycle
 * @param steady false if it was still compiling, or changing its speed, when the wait for it ended
 * @param fault why the fork failed; empty if it did not
 * @param jvm the name and version of the JVM that it ran on
 * @param paused whether it was stopped while the others had their turns
 */
public record Run(List<Turn> turns, boolean steady, String fault, String jvm, boolean paused) {
  /** The run of a fork that was stopped, through no fault of its own, before it was measured. */
  public static final Run STOPPED = new Run(List.of(), false, "", "", true);

  /** Returns the run of a fork that died, threw or hung. */
  public static Run failed(String fault) {
    return new Run(List.of(), false, fault, "", true);
  }

  /** Tells whether there are turns. */
  public boolean isMeasured() {
    return !turns.isEmpty();
  }

  /** Returns what the turns add up to. */
  public Totals totals() {
    return new Totals(turns);
  }

  /** Returns a quantity of each turn. */
  public double[] each(ToDoubleFunction<Turn> quantity) {
    return turns.stream().mapToDouble(quantity).toArray();
  }
}
