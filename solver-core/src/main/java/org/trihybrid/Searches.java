package org.trihybrid;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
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
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.PortLimits;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.network.Networks;
import org.trihybrid.internal.network.Seating;
import org.trihybrid.internal.paper.CoordinateDescent;
import org.trihybrid.internal.search.Descents;
import org.trihybrid.internal.search.Explorer;
import org.trihybrid.internal.search.Finish;
import org.trihybrid.internal.search.Placement;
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
    return of(settings, settings.method(), settings.solver(), problem);
  }

  static Search of(Settings settings, Method method, @Nullable Solver solver, Problem problem) {
    if (solver != null) {
      return new SolverSearch(solver, settings, problem);
    }
    if (method != Method.FAST) {
      Feature.require(method.name().toLowerCase(Locale.ROOT), Set.of(), false, false, problem);
    }
    Searches searches = new Searches(settings);
    return switch (method) {
      case FAST -> fast(settings, problem);
      case EXHAUSTIVE ->
          new ExhaustiveSearch(
              problem, searches.fast(problem), settings.seed(), settings.backend());
      case WMMSE, DQTFP, LDTFP -> searches.paper(settings, method, problem);
    };
  }

  /** Returns the fast method's search, whatever the settings' method is. */
  static Search fast(Settings settings, Problem problem) {
    return new Searches(settings).fast(evened(problem));
  }

  /** Returns the problem that the settings' method really solves. */
  static Problem simplest(Settings settings, Problem problem) {
    return settings.isFast() && isDigital(problem) ? digital(problem) : problem;
  }

  /** Returns whether the network is as good as none, since it has a chain a port. */
  private static boolean isDigital(Problem problem) {
    return problem.wiring().shifters() > 0 && problem.chains() == problem.ports();
  }

  private static Problem digital(Problem problem) {
    return problem.with(problem.movable(), problem.wiring().digital(problem.streams()), 0);
  }

  private static Problem evened(Problem problem) {
    Demands given = problem.demands();
    PortLimits limits = given.portLimits().evened(problem.wiring().subarrays());
    Demands demands = new Demands(given.aim(), given.floors(), limits);
    return problem.with(problem.objective(), problem.weights(), problem.maxPower(), demands);
  }

  private static Problem undelayed(Problem problem) {
    return problem.with(problem.movable(), problem.wiring().with(null), problem.phaseBits());
  }

  /** Gives the designs of a search without delay lines a delay of 0 on each. */
  private static Search delayed(Search plain, Wiring wiring) {
    return new Recast(plain, one -> one.withDelays(new double[wiring.lines()][wiring.chains()]));
  }

  /** Returns whether the problem has delays that can do nothing which the rest cannot. */
  private static boolean hasIdleDelays(Problem problem) {
    Delays delays = problem.wiring().delays();
    return delays != null
        && (delays.lines() == 1
            || delays.longest() * delays.bandwidth() == 0
            || problem.subcarriers() == 1
            || isDigital(problem)
            || Networks.of(undelayed(problem)).spans(problem.streams() * problem.subcarriers()));
  }

  private Search fast(Problem problem) {
    if (hasIdleDelays(problem)) {
      return delayed(fast(undelayed(problem)), problem.wiring());
    }
    if (isDigital(problem)) {
      return new Recast(fast(digital(problem)), problem.wiring()::carry);
    }
    Demands demands = problem.demands();
    Search search = ladder(problem);
    if (demands.hasFloors()) {
      Demands equal =
          new Demands(Demands.Aim.MAX_MIN, new double[problem.users()], demands.portLimits());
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
    int sample = sample(problem);
    // Phases alone are quickly fitted to a sample, so on fixed points it must save more than half.
    if (problem.subcarriers() > (problem.movable() ? sample : 2 * sample)) {
      Problem few = unlimited(problem, problem.budget()).with(sample, problem.links().streams());
      return general(problem, 0, Kin.GUIDE, Recast.sampled(ladder(few), sample));
    }
    if (demands.limitsPorts()) {
      return general(problem, 0, Kin.LOOSER, Seating.of(problem, withoutPortLimits(problem)));
    }
    if (!problem.wiring().isPlain()) {
      return extended(problem);
    }
    boolean plain = Feature.of(problem).isEmpty();
    Network network = Networks.of(problem);
    boolean spans = network.spans(problem.streams() * problem.subcarriers());
    int[] rows = spans ? digital(problem).wiring().subarrays() : network.subarrays();
    Search continuous =
        problem.quantised() ? ladder(problem.with(problem.movable(), problem.wiring(), 0)) : null;
    boolean swarms = Swarm.suits(problem, rows.length - 1);
    boolean few = swarms && problem.ports() <= FEW_PORTS;
    if (plain && problem.movable() && rows.length > 0) {
      return byRows(problem, rows, few, continuous);
    }
    if (plain && few && continuous == null && rows.length <= problem.ports()) {
      // Between alike users, turning one phase at a time is too slow to show a start's worth.
      return Recast.either(
          channel -> channel.hasAlike(Restarts.ALIKE),
          Restarts.search(problem, seed, backend),
          byRows(problem, rows, true, null));
    }
    if (plain) {
      return continuous == null
          ? Restarts.search(problem, seed, backend)
          : rounded(problem, continuous);
    }
    if (swarms && problem.movable()) {
      return byRows(problem, rows, true, continuous);
    }
    return continuous == null ? unrounded(problem) : general(problem, 1, Kin.GUIDE, continuous);
  }

  /** Returns the number of subcarriers that can stand for the band. */
  private static int sample(Problem problem) {
    Delays delays = problem.wiring().delays();
    // Too few would confuse delays that lie their number over the bandwidth apart.
    double needed = delays == null ? 0 : 3 * delays.longest() * delays.bandwidth();
    return (int) Math.max(Math.max(LEAST_SAMPLE, needed), Math.min(MOST_SAMPLE, problem.ports()));
  }

  /** Returns the search for a metasurface or for delays. The phases are the last to be rounded. */
  private Search extended(Problem problem) {
    Wiring wiring = problem.wiring();
    if (problem.quantised() || wiring.hasLevels()) {
      Wiring finer = problem.quantised() ? wiring : wiring.finer();
      return general(problem, 1, Kin.GUIDE, ladder(problem.with(problem.movable(), finer, 0)));
    }
    return unrounded(problem);
  }

  /** Returns the general search, where all that it sets is continuous. */
  private Search unrounded(Problem problem) {
    Demands demands = problem.demands();
    if (demands.hasFloors() && demands.aim() != Demands.Aim.LEAST_POWER) {
      Demands none = new Demands(demands.aim(), new double[problem.users()], demands.portLimits());
      Problem free = problem.with(problem.objective(), problem.weights(), problem.maxPower(), none);
      return general(problem, 1, Kin.LOOSER, ladder(free));
    }
    if (problem.links().streams() > 1) {
      return withStreams(problem);
    }
    if (problem.wiring().delays() == null) {
      return general(problem, 1, Kin.GUIDE, null);
    }
    Search plain = delayed(ladder(undelayed(problem)), problem.wiring());
    // These shares keep the whole search within twice the time of its parent.
    boolean partial = problem.wiring().architecture() == Architecture.PC;
    return general(problem, !problem.movable() ? 0.5 : partial ? 0.3 : 0.4, Kin.POORER, plain);
  }

  private static Problem unlimited(Problem problem, double power) {
    Demands demands =
        new Demands(problem.demands().aim(), problem.demands().floors(), PortLimits.NONE);
    return problem.with(problem.objective(), problem.weights(), power, demands);
  }

  /** Returns the search with only the total that the ports' limits allow, or not even that. */
  private Search withoutPortLimits(Problem problem) {
    Search capped = ladder(unlimited(problem, problem.budget()));
    if (problem.objective() == Objective.SE || problem.budget() == problem.maxPower()) {
      return capped;
    }
    Problem free = unlimited(problem, problem.maxPower());
    Search own = ladder(free);
    return Recast.either(
        channel -> Recast.glance(free, own, channel).power() <= FLAT * problem.budget(),
        own,
        capped);
  }

  /** Starts from the designs with one stream a user, unless more are plainly better. */
  private Search withStreams(Problem problem) {
    Search single =
        Recast.padded(ladder(problem.with(problem.subcarriers(), 1)), problem.links().streams());
    if (problem.chains() < problem.streams()) {
      return general(problem, 0.5, Kin.POORER, single);
    }
    Search own = general(problem, 1, Kin.GUIDE, null);
    double lead = problem.demands().aim() == Demands.Aim.LEAST_POWER ? 2 * LEAD : LEAD;
    return Recast.either(
        channel ->
            State.beats(
                Recast.glance(problem, own, channel).merit(),
                Recast.glance(problem, single, channel).merit(),
                lead),
        own,
        general(problem, 1, Kin.POORER, single));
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

  private Search byRows(Problem problem, int[] rows, boolean swarms, @Nullable Search parent) {
    Supplier<Explorer<Placement>> explorer =
        () -> {
          LinearAlgebra algebra = backend.open();
          Descents descents =
              swarms ? new Swarm(problem, rows) : new Descent(problem, rows, algebra);
          return new RowExplorer(problem, rows, descents, algebra, finish(problem, algebra));
        };
    return new StagedSearch<>(problem, seed, explorer, Kin.GUIDE, parent);
  }

  /** Returns the workspace that solves a placement of this problem to the end. */
  static Finish finish(Problem problem, LinearAlgebra algebra) {
    return Feature.of(problem).isEmpty()
        ? new PlainFinish(problem, algebra)
        : new GeneralFinish(problem, Networks.of(problem), algebra);
  }

  private Search rounded(Problem problem, Search continuous) {
    return new StagedSearch<>(
        problem, seed, () -> new DiscreteExplorer(problem, backend.open()), Kin.GUIDE, continuous);
  }

  /** With few bits, the paper's search still chooses the points. */
  private Search paper(Settings settings, Method method, Problem problem) {
    Search search = new CoordinateDescent(problem, method, settings.schedule(), backend);
    return problem.quantised()
        ? rounded(problem.with(false, problem.wiring(), problem.phaseBits()), search)
        : search;
  }
}
