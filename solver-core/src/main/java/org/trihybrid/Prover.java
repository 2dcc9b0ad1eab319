package org.trihybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Surface;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.proof.Proof;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.internal.search.State;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * Bounds a problem by a looser one, which a {@link Proof} can take: a fully digital array that
 * draws the same power, with no demand but a budget. It also turns the proof's points into a
 * design.
 */
final class Prover {
  /** The most entries of the table of ports and points: 256 MB. */
  private static final long MAX_TABLE = 1 << 25;

  /** The effort of the search for the design that the proof must beat. */
  private static final int FIRST_EFFORT = 5;

  /** A design must gain this share to replace the search's. */
  private static final double GAIN = 1e-9;

  private final Settings settings;
  private final Problem problem;
  private final Proof.Limits limits;
  private final Problem loose;
  private final Search search;

  /** The search among as many points as ports, in which only their order is free. */
  private final Search arranger;

  /** The factor from the looser problem's objective to a bound on this one's. */
  private final double scale;

  /**
   * A design, and its bound.
   *
   * @param proved whether the design lies within the gap of the bound
   */
  record Verdict(Outcome outcome, double bound, boolean proved) {}

  Prover(Settings settings, Problem problem, Proof.Limits limits) {
    Demands.Aim aim = problem.demands().aim();
    Require.that(
        aim != Demands.Aim.LEAST_POWER,
        "there is no proof for objective power; choose another objective, or drop the proof");
    Require.that(
        problem.links().antennas() == 1,
        "there is no proof for users with several antennas; use one each, or drop the proof");
    Require.that(
        !problem.movable() || (long) problem.ports() * problem.points() <= MAX_TABLE,
        "a proof takes at most %d ports x points, not %d; use fewer, or drop the proof",
        MAX_TABLE,
        (long) problem.ports() * problem.points());
    this.settings = settings;
    this.problem = problem;
    this.limits = limits;
    // The least ratio of a rate to its weight is at most the ratio of their sums.
    double[] weights =
        aim == Demands.Aim.SUM
            ? problem.weights()
            : Problems.normalised(Arrays.stream(problem.weights()).map(Math::signum).toArray());
    scale = aim == Demands.Aim.SUM ? 1 : 1 / Matrices.dot(weights, problem.weights());
    loose =
        problem
            .with(
                problem.movable(), new Wiring(Architecture.FD, problem.ports(), problem.users()), 0)
            .with(problem.objective(), weights, problem.budget(), Demands.none(problem.users()));
    search = Searches.fast(settings, loose);
    arranger = Searches.fast(settings, problem.on(Geometry.grid(1, problem.ports(), 1, 1)));
  }

  /**
   * Bounds the objective, and returns the design that stands after that. Only a free one may be
   * replaced.
   */
  Verdict judge(Whitened channel, Outcome found, boolean free, int threads, Progress progress) {
    Score own = new Score(problem, channel, found.precoder());
    // The last factor keeps rounding from taking a design that is proved out of the gap.
    double enough = own.merit() > 0 ? own.objective() * (1 + 0.999 * limits.gap()) / scale : 0;
    Surface surface = problem.wiring().surface();
    Proof proof;
    Outcome outcome = found;
    if (surface == null) {
      Outcome first = search.run(channel, FIRST_EFFORT, threads, Progress.NONE);
      Score score = new Score(loose, channel, first.precoder());
      Proof.Start start =
          new Proof.Start(first.precoder().selection(), score.objective(), score.power(), enough);
      proof = Proof.of(loose, channel, 1, start, limits, progress);
      if (free && settings.isFast()) {
        outcome = best(channel, found, rivals(channel, proof, first, threads));
      }
    } else {
      // Each element becomes a port, which radiates no more than the guides let it.
      int[] elements = IntStream.range(0, problem.points()).toArray();
      Proof.Start start = new Proof.Start(elements, 0, own.power(), enough);
      proof = Proof.of(loose, channel, surface.peakShare(), start, limits, progress);
    }
    Score score = new Score(problem, channel, outcome.precoder());
    double bound = scale * proof.bound();
    return new Verdict(
        outcome, bound, score.merit() >= 0 && bound <= score.objective() * (1 + limits.gap()));
  }

  /** Returns designs of this hardware on the proof's points. */
  private List<Outcome> rivals(Whitened channel, Proof proof, Outcome first, int threads) {
    List<Outcome> rivals = new ArrayList<>();
    Problem simplest = Searches.simplest(settings, problem);
    if (simplest.wiring().shifters() == 0 && problem.wiring().delays() == null) {
      Outcome digital = proof.powers().length == 0 ? first.after(0) : finish(channel, proof);
      rivals.add(digital.with(problem.wiring().carry(digital.precoder())));
    }
    if (problem.movable()) {
      rivals.add(Remainder.on(proof.selection(), arranger, channel, settings.effort(), threads));
    }
    return rivals;
  }

  private Outcome finish(Whitened channel, Proof proof) {
    Placement at = new Placement(loose);
    System.arraycopy(proof.selection(), 0, at.points, 0, at.points.length);
    System.arraycopy(proof.powers(), 0, at.powers, 0, at.powers.length);
    LinearAlgebra algebra = settings.backend().open();
    return Searches.finish(loose, algebra).of(channel, at, Streams.of(settings.seed(), 0, 0));
  }

  /** Returns the best design that keeps every rule, with the search's steps before its own. */
  private Outcome best(Whitened channel, Outcome found, List<Outcome> rivals) {
    Outcome best = found;
    double merit = new Score(problem, channel, found.precoder()).merit();
    for (Outcome rival : rivals) {
      Score score = new Score(problem, channel, rival.precoder());
      if (State.beats(score.merit(), merit, GAIN)
          && Constraints.brokenBy(problem, rival.precoder(), score).isEmpty()) {
        merit = score.merit();
        best =
            new Outcome(
                rival.precoder(),
                rival.history(),
                DoubleStream.concat(
                        Arrays.stream(found.searchHistory()), DoubleStream.of(score.objective()))
                    .toArray(),
                found.iterations() + rival.iterations(),
                rival.converged());
      }
    }
    return best;
  }
}
