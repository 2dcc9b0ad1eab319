package org.trihybrid;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.paper.penalty.Schedule;
import org.trihybrid.linalg.Backend;

/**
 * A designer's settings, as far as they hold for channels of any size. A solver, if there is one,
 * stands in for the method.
 */
record Settings(
    Objective objective,
    Architecture architecture,
    ArrayType array,
    Method method,
    @Nullable Solver solver,
    int effort,
    long seed,
    @Nullable Layout layout,
    double minDistance,
    int ports,
    int phaseBits,
    List<Double> weights,
    double maxPower,
    double noisePower,
    PowerModel powerModel,
    Backend backend,
    int threads,
    Schedule schedule) {

  Settings {
    String name = method.name().toLowerCase(Locale.ROOT);
    Require.that(
        objective == Objective.EE || (method != Method.DQTFP && method != Method.LDTFP),
        "method %s maximises ee, but the objective is se; use fast or wmmse, or objective ee",
        name);
    Require.that(
        objective == Objective.SE || method != Method.WMMSE,
        "method wmmse maximises se, but the objective is ee; use fast, ldtfp or dqtfp, or objective se");
  }
}
