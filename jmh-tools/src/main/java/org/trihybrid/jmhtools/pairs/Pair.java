package org.trihybrid.jmhtools.pairs;

import org.trihybrid.jmhtools.forks.Cycles;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.forks.child.Turn;

/**
 * A fork of each build: one unit of evidence.
 *
 * @param typical the current fork's time over the baseline's in the median cycle
 * @param steady whether both had settled
 */
public record Pair(ForkSummary base, ForkSummary current, double typical, boolean steady) {
  /** The totals and the typical calls tell one story while their ratios are this close. */
  private static final double EVEN = 0.04;

  /** They also do while their gap is under this share of a change that both show. */
  private static final double MINOR = 0.25;

  /** Creates a pair whose typical calls are as its totals. */
  public Pair(ForkSummary base, ForkSummary current, boolean steady) {
    this(base, current, current.seconds() / base.seconds(), steady);
  }

  /** Reduces two forks that took turns. */
  public static Pair of(Run base, Run current) {
    double typical = Cycles.ratio(current.each(Turn::seconds), base.each(Turn::seconds));
    return new Pair(
        ForkSummary.of(base), ForkSummary.of(current), typical, base.steady() && current.steady());
  }

  /** Returns the current time over the baseline's. */
  public double ratio() {
    return current.seconds() / base.seconds();
  }

  /** Tells whether one fork paid for something that comes only now and then. */
  boolean isUneven() {
    return differ(ratio(), typical);
  }

  /** Tells whether two ratios are far enough apart to tell different stories. */
  public static boolean differ(double ratio, double other) {
    double shared = Math.min(Math.abs(Math.log(ratio)), Math.abs(Math.log(other)));
    return Math.abs(Math.log(ratio / other)) > Math.max(EVEN, MINOR * shared);
  }

  /** Returns the pair with the builds exchanged. */
  public Pair swapped() {
    return new Pair(current, base, 1 / typical, steady);
  }

  /** Returns the pair with a slower current build. */
  public Pair slowedBy(double factor) {
    return new Pair(base, current.slowedBy(factor), factor * typical, steady);
  }
}
