package org.trihybrid.internal.baselines;

import java.util.Set;
import java.util.stream.IntStream;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;
import org.trihybrid.Feature;
import org.trihybrid.Solution;
import org.trihybrid.Solver;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * A linear precoder on the paper's first selection, behind a phase-matched analog stage. The three
 * differ only in how they mix the matched beams. Each beam on each subcarrier gets equal power.
 */
public abstract class Baseline implements Solver {
  private final String name;

  private Baseline(String name) {
    this.name = name;
  }

  /** Returns F_BB, RF chains x users, with columns of any scale. */
  abstract Matrix directions(EffectiveChannel channel, DesignProblem problem);

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Set<Feature> features() {
    return Set.of(Feature.SUBCARRIERS, Feature.CHAINS, Feature.PORT_POWER);
  }

  @Override
  public final boolean takesMetasurfaces() {
    return true;
  }

  @Override
  public final boolean takesDelays() {
    return true;
  }

  @Override
  public final Solution solve(DesignProblem problem, Channel channel) {
    LinearAlgebra algebra = problem.backend().open();
    int[] selection = problem.firstSelection(channel);
    ComplexMatrix guide = problem.guide().orElse(null);
    if (guide == null) {
      return feed(algebra, problem, channel, selection, selection);
    }
    ComplexMatrix weights = MatchedElements.of(algebra, problem, channel, guide);
    Channel seen = MatchedElements.atPorts(channel, guide, weights);
    return feed(algebra, problem, seen, IntStream.range(0, seen.points()).toArray(), selection)
        .withElementWeights(weights);
  }

  /** Designs for ports that see these points of a channel, and names the selection as theirs. */
  private Solution feed(
      LinearAlgebra algebra,
      DesignProblem problem,
      Channel channel,
      int[] points,
      int[] selection) {
    int[] users = MatchedPhases.users(problem, channel, points);
    MatchedDelays delays = new MatchedDelays(problem, channel, points, users);
    ComplexMatrix phases = MatchedPhases.of(algebra, problem, channel, points, users, delays);
    EqualPower beams = new EqualPower(problem);
    for (int s = 0; s < channel.subcarriers(); s++) {
      EffectiveChannel effective =
          new EffectiveChannel(
              algebra, problem, channel.matrices().get(s), points, delays.analog(phases, s));
      beams.add(effective, directions(effective, problem));
    }
    return Solution.ofSubcarriers(selection, phases, beams.digitals()).withDelays(delays.seconds);
  }

  /** Maximum-ratio transmission (Lo, 1999): each beam gives its user the most signal. */
  public static final class Mrt extends Baseline {
    /** Creates the solver. */
    public Mrt() {
      super("mrt");
    }

    @Override
    Matrix directions(EffectiveChannel channel, DesignProblem problem) {
      return channel.matched();
    }
  }

  /** Zero forcing (Liang, Xu and Dong, 2014, behind phases): no beam reaches another user. */
  public static final class Zf extends Baseline {
    /** Creates the solver. */
    public Zf() {
      super("zf");
    }

    @Override
    Matrix directions(EffectiveChannel channel, DesignProblem problem) {
      return channel.nulling();
    }
  }

  /** Zero forcing, regularised by K / P (Peel, Hochwald and Swindlehurst, 2005). */
  public static final class Rzf extends Baseline {
    /** Creates the solver. */
    public Rzf() {
      super("rzf");
    }

    @Override
    Matrix directions(EffectiveChannel channel, DesignProblem problem) {
      return channel.regularised(channel.served() / problem.budget());
    }
  }
}
