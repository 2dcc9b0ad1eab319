package org.trihybrid;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.paper.penalty.Schedule;
import org.trihybrid.internal.proof.Proof;
import org.trihybrid.linalg.Backend;

/**
 * A designer's settings, as far as they hold for channels of any size. A solver, if there is one,
 * stands in for the method. The chains are 0 where there is one a stream.
 */
record Settings(
    Objective objective,
    Demands.Aim aim,
    Architecture architecture,
    ArrayType array,
    @Nullable Metasurface metasurface,
    @Nullable DelayLines delays,
    Method method,
    @Nullable Solver solver,
    int effort,
    long seed,
    @Nullable Layout layout,
    double minDistance,
    int ports,
    int chains,
    int streams,
    int phaseBits,
    List<Double> weights,
    List<Double> minRates,
    double maxPower,
    List<Double> portPowers,
    List<Integer> portGroups,
    Noises noises,
    PowerModel powerModel,
    Backend backend,
    int threads,
    Schedule schedule,
    Proof.@Nullable Limits proof,
    Study study) {

  /** The method that chooses the points. A solver, if there is one, stands in for it. */
  record Chooser(Method method, @Nullable Solver solver) {}

  /** What {@link StudyOptions} sets. */
  record Study(@Nullable Chooser chooser, double csiError, boolean robust) {}

  Settings {
    Require.that(
        aim != Demands.Aim.LEAST_POWER || minRates.stream().anyMatch(rate -> rate > 0),
        "objective power finds the least power that meets minimum rates; give a minimum rate above"
            + " 0");
    Require.that(
        portGroups.isEmpty() || !portPowers.isEmpty(),
        "groups of ports share a limit on their power, but none is set; set it, or drop the groups");
    Require.that(
        study.csiError() == 0
            || (aim == Demands.Aim.SUM
                && minRates.stream().allMatch(rate -> rate == 0)
                && proof == null),
        "an error of the channel goes only with objective se or ee, and with no minimum rate and no"
            + " proof; drop one of the two");
    requireSuits(method, objective, aim);
    if (study.chooser() != null) {
      requireSuits(study.chooser().method(), objective, aim);
    }
  }

  /** Returns whether the fast method is the designer's own. */
  boolean isFast() {
    return solver == null && method == Method.FAST;
  }

  private static void requireSuits(Method method, Objective objective, Demands.Aim aim) {
    String name = method.name().toLowerCase(Locale.ROOT);
    Require.that(
        aim != Demands.Aim.SUM
            || objective == Objective.EE
            || (method != Method.DQTFP && method != Method.LDTFP),
        "method %s maximises ee, but the objective is se; use fast or wmmse, or objective ee",
        name);
    Require.that(
        objective == Objective.SE || method != Method.WMMSE,
        "method wmmse maximises se, but the objective is ee; use fast, ldtfp or dqtfp, or objective"
            + " se");
  }

  /** Returns where this many points lie. */
  Layout layout(int points) {
    Layout given = layout == null ? Layout.line(points, 0.1) : layout;
    Require.that(
        given.points() == points,
        "the channel has %d points, but the layout has %d",
        points,
        given.points());
    return given;
  }
}
