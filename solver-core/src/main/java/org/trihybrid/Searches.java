package org.trihybrid;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.Descent;
import org.trihybrid.internal.fast.DiscreteExplorer;
import org.trihybrid.internal.fast.ExhaustiveSearch;
import org.trihybrid.internal.fast.PlainFinish;
import org.trihybrid.internal.fast.Restarts;
import org.trihybrid.internal.fast.RowExplorer;
import org.trihybrid.internal.fast.swarm.Swarm;
import org.trihybrid.internal.general.GeneralExplorer;
import org.trihybrid.internal.general.GeneralFinish;
import org.trihybrid.internal.general.Network;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.network.Networks;
import org.trihybrid.internal.paper.CoordinateDescent;
import org.trihybrid.internal.search.Descents;
import org.trihybrid.internal.search.Finish;
import org.trihybrid.internal.search.Recast;
import org.trihybrid.internal.search.Rescue;
import org.trihybrid.internal.search.StagedSearch;
import org.trihybrid.internal.search.StagedSearch.Kin;
import org.trihybrid.internal.search.State;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * Picks each problem's search. The fast method first reduces a problem to its simplest equal. It
 * then takes away one demand after another, and has each search start from the designs of the
 * easier problem, just as a user would get them. A demand that those keep anyway changes nothing.
 */
final class Searches {
  /** One subcarrier a port stands for the band, within these limits. Fewer would be overfitted. */
  private static final int LEAST_SAMPLE = 16;

  private static final int MOST_SAMPLE = 64;

  /**
   * EE hardly falls within this factor of its best power, so a budget there needs no other points.
   */
  private static final double FLAT = 2;

  /** One stream cannot catch up with several whose first design is this share ahead. */
  private static final double LEAD = 0.12;

  /** With more ports, each gain must build on the last, so eight descents at once bring little. */
  private static final int FEW_PORTS = 10;

  private final long seed;
  private final Backend backend;

  private Searches(Settings settings) {
    seed = settings.seed();
    backend = settings.backend();
  }

  static Search of(Settings settings, Problem problem) {
    Solver solver = settings.solver();
    if (solver != null) {
      return new SolverSearch(solver, settings, problem);
    }
    if (settings.method() != Method.FAST) {
      Feature.require(settings.method().name().toLowerCase(Locale.ROOT), Set.of(), problem);
    }
    Searches searches = new Searches(settings);
    return switch (settings.method()) {
      case FAST -> searches.fast(problem);
      case EXHAUSTIVE ->
          new ExhaustiveSearch(
              problem, searches.fast(problem), settings.seed(), settings.backend());
      case WMMSE, DQTFP, LDTFP -> searches.paper(settings, problem);
    };
  }

  /** Returns the problem that the settings' method really solves. */
  static Problem simplest(Settings settings, Problem problem) {
    return settings.solver() == null && settings.method() == Method.FAST && isDigital(problem)
        ? digital(problem)
        : problem;
  }

  /** Returns whether the network is as good as none, since it has a chain a port. */
  private static boolean isDigital(Problem problem) {
    return problem.wiring().shifters() > 0 && problem.chains() == problem.ports();
  }

  private static Problem digital(Problem problem) {
    return problem.with(
        problem.movable(), new Wiring(Architecture.FD, problem.ports(), problem.streams()), 0);
  }

  private Search fast(Problem problem) {
    if (isDigital(problem)) {
      return new Recast(fast(digital(problem)), problem.wiring()::carry);
    }
    Demands demands = problem.demands();
    Search search = ladder(problem);
    if (demands.hasFloors()) {
      Demands equal =
          new Demands(Demands.Aim.MAX_MIN, new double[problem.users()], demands.portPower());
      Problem fair =
          problem.with(
              Objective.SE, Problems.normalised(demands.floors()), problem.maxPower(), equal);
      return new Rescue(problem, search, ladder(fair), general(problem, 0, Kin.GUIDE, null));
    }
    // Under targets the users may do better on subcarriers of their own, even if those are alike.
    return problem.subcarriers() == 1 || demands.hasTargets()
        ? search
        : Recast.flat(
            search, fast(problem.with(1, problem.links().streams())), problem.subcarriers());
  }

  /** Returns a problem's search, on top of that of the next easier one. */
  private Search ladder(Problem problem) {
    Demands demands = problem.demands();
    int streams = problem.links().streams();
    int sample = Math.max(LEAST_SAMPLE, Math.min(MOST_SAMPLE, problem.ports()));
    boolean least = demands.aim() == Demands.Aim.LEAST_POWER;
    Demands unlimited = new Demands(demands.aim(), demands.floors(), Double.POSITIVE_INFINITY);
    Problem free =
        problem.with(problem.objective(), problem.weights(), problem.budget(), unlimited);
    if (problem.subcarriers() > sample) {
      return general(
          problem, 0, Kin.GUIDE, Recast.sampled(ladder(free.with(sample, streams)), sample));
    }
    if (demands.limitsPorts()) {
      Search parent = ladder(free);
      if (problem.objective() == Objective.EE && problem.budget() < problem.maxPower()) {
        Problem uncapped =
            problem.with(Objective.EE, problem.weights(), problem.maxPower(), unlimited);
        Search own = ladder(uncapped);
        parent =
            Recast.either(
                channel -> Recast.glance(uncapped, own, channel).power() <= FLAT * problem.budget(),
                own,
                parent);
      }
      return general(problem, 0, Kin.LOOSER, parent);
    }
    boolean plain = Feature.of(problem).isEmpty();
    Network network = Networks.of(problem);
    int[] rows =
        network.spans(problem.streams() * problem.subcarriers())
            ? digital(problem).wiring().subarrays()
            : network.subarrays();
    boolean byRows =
        plain ? problem.movable() && rows.length > 0 : Swarm.suits(problem, rows.length - 1);
    if (problem.quantised()) {
      Search continuous = ladder(problem.with(problem.movable(), problem.wiring(), 0));
      if (byRows) {
        return byRows(problem, rows, continuous);
      }
      return plain ? rounded(problem, continuous) : general(problem, 1, Kin.GUIDE, continuous);
    }
    if (byRows) {
      return byRows(problem, rows, null);
    }
    if (plain) {
      return Restarts.search(problem, seed, backend);
    }
    if (demands.hasFloors() && !least) {
      Demands none = new Demands(demands.aim(), new double[problem.users()], demands.portPower());
      return general(
          problem,
          1,
          Kin.LOOSER,
          ladder(problem.with(problem.objective(), problem.weights(), problem.maxPower(), none)));
    }
    if (streams > 1) {
      Search single = Recast.padded(ladder(problem.with(problem.subcarriers(), 1)), streams);
      Search own = general(problem, 1, Kin.GUIDE, null);
      Search both = general(problem, 0.5, Kin.POORER, single);
      if (problem.chains() < problem.streams()) {
        return both;
      }
      double lead = least ? 2 * LEAD : LEAD;
      return Recast.either(
          channel ->
              State.beats(
                  Recast.glance(problem, own, channel).merit(),
                  Recast.glance(problem, single, channel).merit(),
                  lead),
          own,
          both);
    }

    boolean follows =
        problem.movable()
            && Networks.of(problem).spans(problem.streams())
            && Feature.of(digital(problem)).isEmpty();
    return general(problem, follows ? 0 : 1, Kin.GUIDE, follows ? ladder(digital(problem)) : null);
  }

  private StagedSearch<?> general(Problem problem, double kicks, Kin kin, @Nullable Search parent) {
    Network network = Networks.of(problem);
    return new StagedSearch<>(
        problem,
        seed,
        () -> new GeneralExplorer(problem, network, kicks, backend.open()),
        kin,
        parent);
  }

  private Search byRows(Problem problem, int[] rows, @Nullable Search parent) {
    return new StagedSearch<>(
        problem,
        seed,
        () -> {
          LinearAlgebra algebra = backend.open();
          boolean plain = Feature.of(problem).isEmpty();
          boolean many = problem.ports() > FEW_PORTS || !Swarm.suits(problem, rows.length - 1);
          Descents descents =
              plain && many ? new Descent(problem, rows, algebra) : new Swarm(problem, rows);
          Finish finish =
              plain
                  ? new PlainFinish(problem, algebra)
                  : new GeneralFinish(problem, Networks.of(problem), algebra);
          return new RowExplorer(problem, rows, descents, algebra, finish);
        },
        Kin.GUIDE,
        parent);
  }

  private Search rounded(Problem problem, Search continuous) {
    return new StagedSearch<>(
        problem, seed, () -> new DiscreteExplorer(problem, backend.open()), Kin.GUIDE, continuous);
  }

  /** With few bits, the paper's search still chooses the points. */
  private Search paper(Settings settings, Problem problem) {
    Search search = new CoordinateDescent(problem, settings.method(), settings.schedule(), backend);
    return problem.quantised()
        ? rounded(problem.with(false, problem.wiring(), problem.phaseBits()), search)
        : search;
  }
}
