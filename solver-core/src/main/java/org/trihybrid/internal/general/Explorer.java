package org.trihybrid.internal.general;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.internal.fast.Kicker;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * Iterated local search (Lourenco, Martin and Stuetzle, 2003) over the points, the phases and the
 * served streams.
 */
final class Explorer {
  /** The climbs between moves only have to rank. */
  static final double ROUGH = 3e-4;

  /** The share of the mean power that a stream gets back after a kick. */
  static final double REVIVED = 0.02;

  /** It gets more for new phases, which may suit it. */
  private static final double RESTARTED = 0.3;

  /** A kick that starts the streams afresh may nearly cancel any of them. */
  private static final double SHAKEN = 1.2;

  /** The walk goes on from a draft within this share of one user's part of the best merit. */
  private static final double WANDER = 0.03;

  /** A descent is dropped if its first pass ends further than this share below the best. */
  private static final double HOPE = 0.12;

  /** Each further pass shrinks that share by this factor. */
  private static final double DECAY = 0.3;

  private static final int FEW_PORTS = 16;
  private static final int MAX_PASSES = 12;
  private static final int MAX_RESCHEDULES = 4;

  final DesignWorkspace bench;
  final StreamSwitcher switches;
  final PortMoves moves;

  private final Problem problem;
  private final @Nullable Starts starts;
  private final Kicker kicker;
  private final Draft current;

  Explorer(Problem problem, LinearAlgebra algebra) {
    this.problem = problem;
    bench = new DesignWorkspace(problem, algebra);
    starts = problem.wiring().shifters() == 0 ? null : new Starts(bench);
    switches = new StreamSwitcher(bench);
    moves = new PortMoves(bench);
    kicker = new Kicker(problem);
    current = new Draft(problem);
  }

  /**
   * Returns whether the search can treat the array as fully digital. That would flatter one whose
   * chains cannot span what all subcarriers send. Fixed points have only their phases to search,
   * unless the ports' prices must be found first.
   */
  static boolean searchesDigitally(Problem problem) {
    Wiring wiring = problem.wiring();
    return wiring.architecture() == Architecture.FD
        || (wiring.architecture() == Architecture.FC
            && (problem.movable() || problem.demands().limitsPorts())
            && wiring.chains()
                >= Math.min(problem.ports(), problem.streams() * problem.subcarriers()));
  }

  /** Returns the end of one descent from the paper's first selection. */
  Draft first(Table table, int[] selection, boolean digitally, UniformRandomProvider random) {
    Draft spread = descendFrom(table, selection, digitally, true, random);
    if (!isWide()) {
      return spread;
    }
    // Beams squint less across the fixed array, which is as compact as an array can be.
    Draft compact =
        descendFrom(
            table,
            Arrays.copyOf(problem.geometry().lattice(), problem.ports()),
            false,
            false,
            random);
    return compact.merit > spread.merit ? compact : spread;
  }

  /** Returns whether the phases are so many that their optima differ more than the points' do. */
  private boolean isWide() {
    return bench.isHybrid()
        && problem.movable()
        && problem.subcarriers() > 1
        && problem.ports() > FEW_PORTS;
  }

  private Draft descendFrom(
      Table table,
      int[] selection,
      boolean digitally,
      boolean movesFirst,
      UniformRandomProvider random) {
    bench.load(table, selection);
    bench.startStreams();
    bench.solveHeld(ROUGH);
    // Points that suit all streams at once mislead subarrays, and chains that serve only some.
    if (digitally
        || (movesFirst
            && problem.wiring().architecture() == Architecture.FC
            && !starts().isShort())) {
      descend();
    }
    if (!digitally) {
      starts().start(true, random);
      bench.solve(ROUGH);
      descend();
    }
    settle();
    return bench.save(new Draft(problem));
  }

  /** Returns the starts of the phases, which a fully digital array lacks. */
  Starts starts() {
    return Objects.requireNonNull(starts);
  }

  /**
   * Kicks and descends a number of times, and returns the best draft met. The merits do not know
   * the ports' limits, so under those a walk from new starts returns the best of its own.
   */
  Draft walk(Table table, Draft from, int kicks, UniformRandomProvider random, Runnable tick) {
    boolean apart = !problem.movable() && from.hybrid && problem.demands().limitsPorts();
    Draft best = from;
    Draft at = from;
    for (int kick = 0; kick < kicks; kick++) {
      if (problem.movable() || at.hybrid || best.contested) {
        bench.load(table, at);
        descend(kick(random), best.merit);
        if ((apart && kick == 0) || Draft.beats(bench.merit, best.merit, ROUGH)) {
          settle();
          best = bench.save(new Draft(problem));
        }
        if (!Draft.beats(best.merit, bench.merit, WANDER / problem.users())) {
          at = bench.save(current);
        }
      }
      tick.run();
    }
    return best;
  }

  /** Disturbs the state and evaluates it, and returns the port at which a descent should start. */
  private int kick(UniformRandomProvider random) {
    boolean streamsAlone = !problem.movable() && !bench.isHybrid();
    boolean shakes = streamsAlone || (bench.contested && random.nextInt(3) == 0);
    boolean restarts = restarts(random);
    if (shakes) {
      bench.startStreams(random, SHAKEN);
    } else {
      switches.revive(restarts ? RESTARTED : REVIVED);
    }
    bench.appraise();
    if (!restarts) {
      int first = throwPorts(random, null);
      bench.merit = shakes ? bench.solveHeld(ROUGH) : bench.appraise();
      return first;
    }
    if (bench.isHybrid()) {
      starts().start(!starts().isShort() && random.nextBoolean(), random);
    }
    bench.solve(ROUGH);
    return 0;
  }

  /** Returns whether a kick should start the phases afresh, and leave the points. */
  private boolean restarts(UniformRandomProvider random) {
    if (!problem.movable()) {
      return true;
    }
    if (isWide() && problem.wiring().architecture() == Architecture.FC) {
      return random.nextInt(4) > 0;
    }
    // Only new phases let other streams have the chains.
    return bench.isHybrid() && starts().isShort() && random.nextBoolean();
  }

  /** Throws a few ports to other points, and returns the port at which a descent should start. */
  int throwPorts(UniformRandomProvider random, @Nullable PhaseGrid grid) {
    int[] thrown = bench.points.clone();
    int first = kicker.kick(thrown, random);
    for (int port = 0; port < thrown.length; port++) {
      if (thrown[port] != bench.points[port]) {
        bench.place(port, thrown[port]);
        moves.realign(port, grid);
      }
    }
    return first;
  }

  /** Alternates between moves and climbs from an evaluated state, until no port moves. */
  void descend() {
    descend(0, Double.NEGATIVE_INFINITY);
  }

  /** Does that only while there is hope of passing a rival's merit. */
  private void descend(int first, double rival) {
    moves.begin();
    double hope = HOPE / problem.users();
    for (int pass = 0; problem.movable() && pass < MAX_PASSES; pass++, hope *= DECAY) {
      if (moves.pass(first, null) || pass == 0) {
        bench.solve(ROUGH);
      }
      if (moves.settled() || Draft.beats(rival, bench.merit, hope)) {
        return;
      }
    }
  }

  /** Alternates between the best streams for the phases and the best phases for the streams. */
  void settle() {
    for (int round = 0;
        round < MAX_RESCHEDULES && switches.improve() && bench.isHybrid();
        round++) {
      bench.solve(ROUGH);
    }
  }

  /** Returns the steps of all kinds since this was last called. */
  long takeIterations() {
    return bench.climb.takeIterations() + moves.takeSteps();
  }
}
