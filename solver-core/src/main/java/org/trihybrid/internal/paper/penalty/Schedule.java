package org.trihybrid.internal.paper.penalty;

import org.trihybrid.Start;
import org.trihybrid.Strategy;

/**
 * The settings of the paper's loops.
 *
 * @param penalty the first mu, per watt of starting power
 * @param decay c, the factor on mu after each outer round
 */
public record Schedule(
    Strategy strategy,
    Start start,
    double tolerance,
    int innerRounds,
    int outerRounds,
    double penalty,
    double decay) {
  /** The defaults, for what the paper leaves open. */
  public static final Schedule DEFAULT =
      new Schedule(Strategy.NEWTON, Start.CAPPED, 1e-4, 100, 40, 0.1, 0.5);
}
