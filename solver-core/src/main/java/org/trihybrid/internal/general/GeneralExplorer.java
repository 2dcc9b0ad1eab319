package org.trihybrid.internal.general;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Explorer;
import org.trihybrid.internal.search.State;
import org.trihybrid.linalg.LinearAlgebra;

/** Explores the points, the network's setting and the served streams of any problem. */
public final class GeneralExplorer implements Explorer<Draft> {
  private static final double ROUGH = DesignWorkspace.ROUGH;

  /** The share of the mean power that a stream gets back after a kick. */
  private static final double REVIVED = 0.02;

  /** It gets more for a new setting, which may suit it. */
  private static final double RESTARTED = 0.3;

  /** A kick that starts the streams afresh may nearly cancel any of them. */
  private static final double SHAKEN = 1.2;

  private static final double WANDER = 0.03;
  private static final double HOPE = 0.1;

  /**
   * A trial that is this share of a user's part behind is not solved, and others are solved
   * loosely.
   */
  private static final double BEHIND = 0.15;

  private static final double LOOSE = 2e-3;

  /** Each stage that gains costs a finish, which fewer kicks than this would not repay. */
  private static final int LEAST_KICKS = 4;

  /** With more variables than this, a kick costs much, and a loose climb hardly moves. */
  private static final int FEW_VARIABLES = 32;

  private static final int FEW_PORTS = 16;
  private static final int MAX_PASSES = 12;
  private static final int MAX_RESCHEDULES = 4;

  private final Problem problem;
  private final Network network;
  private final double share;
  private final boolean kicks;
  private final DesignWorkspace bench;
  private final StreamSwitcher switches;
  private final Finisher finisher;
  private final PortMoves ownMoves;
  private final PortMoves standInMoves;
  private final Draft kept;

  /** The network's starts, unless it has nothing that a climb could change. */
  private final @Nullable Starts starts;

  /** Whether the trial has been solved since it was kicked. */
  private boolean solved;

  /**
   * Creates the workspace.
   *
   * @param share of the usual kicks; with none it only takes its seeds to the finish
   */
  public GeneralExplorer(Problem problem, Network network, double share, LinearAlgebra algebra) {
    this.problem = problem;
    this.network = network;
    this.share = share;
    kicks = share > 0;
    bench = new DesignWorkspace(problem, network, algebra);
    starts = bench.own.variables() == 0 ? null : new Starts(bench);
    switches = new StreamSwitcher(bench);
    finisher = new Finisher(bench, network, switches);
    ownMoves = bench.own.moves();
    standInMoves = bench.own.standIn().moves();
    kept = new Draft(bench);
  }

  private PortMoves moves() {
    return bench.standsIn() ? standInMoves : ownMoves;
  }

  /**
   * Returns whether the antennas are searched with the network's stand-in. That would flatter one
   * that cannot span what all subcarriers send.
   */
  private boolean searchesStandIn() {
    boolean open = problem.movable() || tunesAntennas();
    return kicks && open && network.spans(problem.streams() * problem.subcarriers());
  }

  /** Returns whether something is set beyond the ports, which even the stand-in keeps. */
  private boolean tunesAntennas() {
    return !bench.own.standIn().setting().isEmpty();
  }

  /**
   * Returns whether users with targets steer beams of their own. Those have optima far apart, and a
   * trial with new ones takes longer to show its worth.
   */
  private boolean steers() {
    return problem.links().antennas() > 1 && problem.demands().hasTargets();
  }

  /** Returns whether the phases are so many that their optima differ more than the points' do. */
  private boolean isWide() {
    return bench.stage.variables() > 0
        && problem.movable()
        && problem.subcarriers() > 1
        && problem.ports() > FEW_PORTS;
  }

  /**
   * Returns the channel that the search sees. A design that is only finished has no use for that.
   */
  private Whitened seen(Whitened channel) {
    return kicks ? channel.rounded() : channel;
  }

  @Override
  public Draft start(Whitened exact, @Nullable Precoder seed, UniformRandomProvider random) {
    Whitened channel = seen(exact);
    if (seed != null) {
      return adopt(channel, seed, random);
    }
    Draft spread = descendFrom(channel, FirstSelection.of(problem, channel), true, random);
    if (!isWide()) {
      return spread;
    }
    // Beams squint less across the fixed array, which is as compact as an array can be.
    int[] fixed = Arrays.copyOf(problem.geometry().lattice(), problem.ports());
    Draft compact = descendFrom(channel, fixed, false, random);
    return compact.merit > spread.merit ? compact : spread;
  }

  private Draft descendFrom(
      Whitened channel, int[] selection, boolean movesFirst, UniformRandomProvider random) {
    bench.load(channel, selection);
    bench.startStreams();
    bench.solve(ROUGH);
    // Points that suit all streams at once mislead subarrays, and chains that serve only some.
    if (starts == null || (movesFirst && network.spans(problem.streams()))) {
      descend();
    }
    if (starts != null && !searchesStandIn()) {
      starts.start(true, random);
      bench.solve(ROUGH);
      descend();
    }
    return settle(0);
  }

  private Draft adopt(Whitened channel, Precoder seed, UniformRandomProvider random) {
    bench.load(channel, seed.selection());
    if (seed.analog().columns() == problem.chains() && !searchesStandIn()) {
      bench.stage = bench.own;
    }
    bench.stage.adopt(seed);
    bench.startStreams(seed);
    bench.stage.round(random);
    bench.solve(ROUGH);
    // A descent does not know the ports' prices, so it would only spoil points that keep the
    // limits.
    if (kicks || seed.digitals().size() < problem.subcarriers()) {
      descend();
    }
    return settle(0);
  }

  private void descend() {
    moves().begin(0);
    solved = true;
    boolean more = true;
    for (int pass = 0; more && pass < MAX_PASSES; pass++) {
      more = pass(kept);
    }
  }

  @Override
  public Pace pace(Whitened channel, Draft first) {
    double many = 0.5;
    if (!problem.movable()) {
      // Each kick is a whole new start. With nothing to set, only the streams can start anew.
      boolean sets = !bench.own.setting().isEmpty();
      many = !sets && !first.contested ? 0 : network.subarrays().length > 0 ? 0.5 : 0.25;
      many *= first.contested && tunesAntennas() ? 2 : 1;
    } else if (starts != null && !first.standsIn) {
      // Phases that must suit more beams than they can span have many optima of their own.
      boolean dear =
          steers()
              || problem.demands().hasFloors()
              || (problem.subcarriers() > 1
                  && (problem.demands().hasTargets() || problem.quantised() || starts.isShort()));
      many = bench.own.variables() > FEW_VARIABLES ? 0.32 : dear ? 0.6 : 1;
    }
    return new Pace(
        share * many * network.kicks(),
        problem.movable() ? LEAST_KICKS : 1,
        2,
        steers() ? 3 * HOPE : HOPE,
        WANDER);
  }

  @Override
  public void begin(Whitened channel, Draft from) {
    bench.load(seen(channel), from);
    keep(0);
  }

  @Override
  public void kick(int lane, Draft best, UniformRandomProvider random) {
    bench.load(bench.gains(), kept);
    moves().begin(0);
    solved = false;
    if (best.contested
        && tunesAntennas()
        && !problem.demands().hasTargets()
        && random.nextBoolean()) {
      serveOthers(random);
      return;
    }
    boolean shaken = bench.stage.shake(random);
    boolean restarts = !shaken && restarts(random);
    boolean afresh =
        (restarts && starts == null) || (best.contested && random.nextInt(steers() ? 2 : 3) == 0);
    if (afresh) {
      bench.startStreams(random, SHAKEN);
    } else {
      switches.revive(restarts ? RESTARTED : REVIVED);
    }
    bench.merit = bench.appraise();
    if (restarts && starts != null) {
      starts.start(!starts.isShort() && random.nextBoolean(), random);
    } else if (!restarts && !shaken) {
      moves().kick(random);
    }
    if (restarts || shaken) {
      bench.solve(ROUGH);
      solved = true;
    } else if (afresh) {
      bench.solveHeld(ROUGH);
    }
  }

  /**
   * Antennas that suit one set of users hide every other, so they start afresh with a random one.
   */
  private void serveOthers(UniformRandomProvider random) {
    boolean own = !bench.standsIn();
    bench.own.reset();
    bench.stage = bench.own.standIn();
    bench.startStreams();
    switches.dropAtRandom(random);
    bench.solve(ROUGH);
    if (own && starts != null) {
      starts.start(random.nextBoolean(), random);
    }
    bench.stage = own ? bench.own : bench.stage;
    bench.solve(ROUGH);
    solved = true;
  }

  /** Returns whether a kick should start the network afresh, and leave the points. */
  private boolean restarts(UniformRandomProvider random) {
    if (!problem.movable()) {
      return true;
    }
    if (isWide() && network.spans(problem.streams())) {
      return random.nextInt(4) > 0;
    }

    // Only new phases let other streams have the chains.
    return starts != null && starts.isShort() && !bench.standsIn() && random.nextBoolean();
  }

  @Override
  public int pass(Draft best, int lanes) {
    return pass(best) ? 1 : 0;
  }

  private boolean pass(Draft best) {

    boolean refined = bench.stage.refine();
    if (refined) {
      bench.solve(ROUGH);
      moves().begin(0);
    }
    boolean moved = problem.movable() && moves().pass();

    if (moved || !solved) {
      // A trial that is far behind at the old powers and phases is not worth solving.
      boolean hasty = best != kept && !steers();
      if (!hasty || !State.beats(best.merit, bench.merit, BEHIND / problem.users())) {
        bench.solve(hasty && bench.stage.variables() <= FEW_VARIABLES ? LOOSE : ROUGH);
        solved = true;
      } else {
        bench.merit = bench.appraise();
      }
    }
    return refined || (problem.movable() && !moves().settled());
  }

  /** Climbs stop within their tolerance, so a smaller gain is none. */
  @Override
  public double merit(int lane) {
    return bench.merit - ROUGH * State.size(Math.max(-1, bench.merit));
  }

  /** Alternates between the best streams for the setting and the best setting for the streams. */
  @Override
  public Draft settle(int lane) {
    for (int round = 0;
        round < MAX_RESCHEDULES && switches.improve() && bench.stage.variables() > 0;
        round++) {
      bench.solve(ROUGH);
    }
    return bench.save(new Draft(bench));
  }

  @Override
  public void keep(int lane) {
    bench.save(kept);
  }

  @Override
  public Outcome finish(Whitened channel, Draft draft, UniformRandomProvider random) {
    bench.load(channel, draft);
    return finisher.finish(random);
  }

  @Override
  public long takeIterations() {
    return bench.climb.takeIterations() + ownMoves.takeSteps() + standInMoves.takeSteps();
  }
}
