package org.trihybrid.internal.hybrid;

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
    double decay) {}
