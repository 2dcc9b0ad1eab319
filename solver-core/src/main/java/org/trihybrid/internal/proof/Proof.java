package org.trihybrid.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trihybrid.Progress;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/**
 * What a branch and bound has shown of a fully digital array, under a limit on the total power.
 *
 * @param bound no design's objective exceeds this
 * @param selection the best points that it knows
 * @param powers their uplink powers in watts, one subcarrier after another; or none, if it met no
 *     better design than its start
 */
@SuppressWarnings("ArrayRecordComponent")
public record Proof(double bound, int[] selection, double[] powers) {
  /** The steps of an effort of 0. Each further level doubles them. */
  private static final long STEPS = 1 << 20;

  /** The numbers that the open boxes may hold: 64 MB. */
  private static final long MEMORY = 1 << 23;

  /**
   * A design to beat.
   *
   * @param power its transmit power
   * @param enough a bound of this size settles the question, even if a lower one holds
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Start(int[] selection, double objective, double power, double enough) {}

  /**
   * How far a proof goes.
   *
   * @param gap the share by which the bound may exceed the optimum
   */
  public record Limits(double gap, int effort) {}

  /**
   * Bounds a problem's weighted sum of rates, or its efficiency. On fixed points it takes those of
   * the start.
   *
   * @param gain a factor on the channel's power gains
   */
  public static Proof of(
      Problem problem,
      Whitened channel,
      double gain,
      Start start,
      Limits limits,
      Progress progress) {
    Places places = problem.movable() ? new Places(problem.geometry(), channel) : null;
    int[] points = places == null ? start.selection() : places.points;
    int ports = start.selection().length;
    Target target = new Target(problem, limits.gap(), start.objective(), start.enough());
    Gains gains = new Gains(problem, channel, points, ports, gain);
    int[] first =
        places == null ? IntStream.range(0, ports).toArray() : places.of(start.selection());
    double bound =
        new BranchAndBound(
                gains, target, places, new Steps(STEPS << limits.effort()), MEMORY, progress)
            .run(first, start.power() / problem.budget());
    if (target.selection == null || target.powers == null) {
      return new Proof(bound, start.selection(), new double[0]);
    }
    return new Proof(
        bound,
        Arrays.stream(target.selection).map(place -> points[place]).sorted().toArray(),
        Arrays.stream(target.powers).map(share -> share * problem.budget()).toArray());
  }
}
