package org.trihybrid.internal.fast;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.dual.Scheduler;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Descents;
import org.trihybrid.internal.search.Explorer;
import org.trihybrid.internal.search.Finish;
import org.trihybrid.internal.search.Kicker;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.internal.search.State;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * Explores the points, the subarrays' phases and the served users, where each port or subarray is
 * one row of the effective channel.
 */
public final class RowExplorer implements Explorer<Placement> {

  /** All starts but the first are this many kicks away from it. */
  private static final int SPREAD = 3;

  /** After this many passes, the starts go on only while the best one does. */
  private static final int RACE = 3;

  private static final int MAX_PASSES = 30;

  /** How far below the best a walk goes on, where the shifters are few and coarse. */
  private static final double ROAM = 0.3;

  /** The passes over which the first descent of a large array cools. */
  private static final int HOT_PASSES = 24;

  /** The common turns, within one step of the grid, after which a seed's phases may be rounded. */
  private static final int TURNS = 8;

  /** With this many bits, rounding loses too little to repay kicks. With more, no port moves. */
  private static final int FINE_BITS = 4;

  private final Problem problem;
  private final int[] firsts;
  private final Descents descents;
  private final Placement[] trials;
  private final PhaseGrid grid;
  private final PhaseGrid fine;
  private final Uplink uplink;
  private final Scheduler scheduler;
  private final Rivals rivals;
  private final Kicker kicker;
  private final Finish finish;
  private final Placement kept;
  private @Nullable Whitened loaded;
  private long steps;

  /** Creates the workspace, given each row's first port and then the number of ports. */
  public RowExplorer(
      Problem problem, int[] firsts, Descents descents, LinearAlgebra algebra, Finish finish) {
    this.problem = problem;
    this.firsts = firsts;
    this.finish = finish;
    this.descents = descents;
    trials = descents.trials();
    grid = new PhaseGrid(problem.phaseBits());
    fine = new PhaseGrid(problem.phaseBits() + Integer.numberOfTrailingZeros(TURNS));
    uplink = new Uplink(algebra, problem);
    scheduler = new Scheduler(problem, uplink);
    rivals = new Rivals(problem);
    kicker = new Kicker(problem, firsts);
    kept = new Placement(problem);
  }

  @Override
  public int lanes() {
    return trials.length;
  }

  /** Races a start in each lane. Those from a seed differ in how they round its phases. */
  @Override
  public Placement start(Whitened channel, @Nullable Precoder seed, UniformRandomProvider random) {
    descents.use(channel.rounded());
    rivals.close();
    Placement first = seed == null ? first(channel.rounded()) : adopt(seed);
    for (int lane = 0; lane < trials.length; lane++) {
      Placement trial = trials[lane].copyFrom(first);
      int port = 0;
      for (int kick = 0; seed == null && lane > 0 && kick < SPREAD; kick++) {
        port = kicker.kick(trial, random);
      }

      if (problem.quantised()) {
        round(trial, trials.length == 1 ? TURNS / 2 : lane);
      }
      descents.load(lane, port);
    }
    int all = (1 << trials.length) - 1;
    if (seed != null || problem.demands().hasTargets()) {
      descents.reckon(all);
    }
    if (seed == null && descents.anneals()) {
      heat(HOT_PASSES, random);
    }
    int moving = problem.phaseBits() <= FINE_BITS ? all : 0;
    for (int pass = 0; moving != 0 && pass < MAX_PASSES; pass++) {
      moving = pass(first, moving);
      moving = pass + 1 < RACE || (moving >> leader() & 1) != 0 ? moving : 0;
    }
    int leader = leader();
    descents.reckon(1 << leader);
    return settle(leader);
  }

  private int leader() {
    int best = 0;
    for (int lane = 1; lane < trials.length; lane++) {
      best = State.beats(merit(lane), merit(best), 1e-9) ? lane : best;
    }
    return best;
  }

  private void round(Placement at, int turn) {
    for (int port = 0; port < at.points.length; port++) {
      int level = grid.wrap((fine.nearest(at.turnRe[port], at.turnIm[port]) + turn) / TURNS);
      at.turnRe[port] = grid.cos(level);
      at.turnIm[port] = grid.sin(level);
    }
  }

  /** Returns the paper's first points, with the power that would be best without interference. */
  private Placement first(Whitened channel) {
    Placement at = new Placement(problem);
    int[] points = FirstSelection.of(problem, channel);
    System.arraycopy(points, 0, at.points, 0, points.length);
    double gain = 0;
    for (int column = 0; column < at.powers.length; column++) {
      for (int point : points) {
        double re = channel.real()[column][point];
        double im = channel.imag()[column][point];
        gain += (re * re + im * im) * (firsts.length - 1) / (points.length * at.powers.length);
      }
    }
    double each = problem.firstPower(channel, gain) / problem.users();
    Arrays.setAll(at.powers, i -> each * problem.weights()[i % problem.users()]);
    return at;
  }

  /** Returns a design's points and phases. Its beams' powers stand in for the uplink's. */
  private Placement adopt(Precoder seed) {
    Placement at = new Placement(problem);
    for (int row = 0; row + 1 < firsts.length; row++) {
      for (int port = firsts[row]; port < firsts[row + 1]; port++) {
        at.points[port] = seed.selection()[port];
        at.turnRe[port] = seed.analog().real(port, row);
        at.turnIm[port] = -seed.analog().imag(port, row);
      }
      for (int i = 0, users = problem.users(); i < at.powers.length; i++) {
        double re = seed.digitals().get(i / users).real(row, i % users);
        double im = seed.digitals().get(i / users).imag(row, i % users);
        at.powers[i] +=
            (re * re + im * im) * (firsts[row + 1] - firsts[row]) * problem.subcarriers();
      }
    }
    return at;
  }

  @Override
  public Pace pace(Whitened channel, Placement first) {
    descents.use(channel.rounded());
    Pace pace = descents.pace(first).times(problem.quantised() ? fewBitKicks() : 1);
    // A coarse problem's best optimum can lie anywhere, so its walk roams.
    return problem.isCoarse()
        ? new Pace(pace.kicks(), pace.least(), pace.walks(), 4 * pace.hope(), ROAM)
        : pace;
  }

  /**
   * With few bits the kicks should only win back what rounding lost. Where the optima lie far apart
   * they would find points that the search with continuous phases has missed, so that one gets them
   * instead.
   */
  private double fewBitKicks() {
    int bits = problem.phaseBits();
    if (problem.isCoarse()) {
      return 4;
    }
    if (descents.isCareful()) {
      return bits == 1 ? 1 : bits == 2 && !problem.demands().hasTargets() ? 0.5 : 0;
    }
    return bits >= FINE_BITS ? 0 : bits == FINE_BITS - 1 ? 1 : 3;
  }

  @Override
  public void begin(Whitened channel, Placement from) {
    loaded = channel.rounded();
    descents.use(loaded);
    kept.copyFrom(from);
    trials[0].copyFrom(from);
    descents.load(0, 0);
  }

  /** Races the nearest other sets of users. Each is held, or it would slide back to this one. */
  @Override
  public Placement survey(Placement from, UniformRandomProvider random) {
    rivals.close();
    if (!from.contested || trials.length == 1 || problem.users() > Rivals.MOST_USERS) {
      return from;
    }
    descents.reckon(1);
    descents.writeGram(0, uplink.gram);
    int sets = rivals.open(from, uplink);
    boolean alike = descents.isCareful() && problem.hasEqualWeights();
    Placement best = from;
    for (int first = 0;
        rivals.isOpen() && first < (alike ? Math.min(sets, 2 * trials.length) : 1);
        first += trials.length) {
      race(from, first, sets, random);
      for (int lane = 0; lane < trials.length; lane++) {
        if (State.beats(merit(lane), best.merit, 1e-6)) {
          Placement found = settle(lane);
          best = found.merit > best.merit ? found : best;
        }
      }
    }
    kept.copyFrom(best);
    return best;
  }

  /**
   * Gives each lane a listed set, from the first on. One that comes round again starts further off.
   */
  private void race(Placement from, int first, int sets, UniformRandomProvider random) {
    for (int pass = 0; pass < RACE; pass++) {
      for (int lane = 0; lane < trials.length; lane++) {
        Placement trial = pass == 0 ? trials[lane].copyFrom(from) : trials[lane];
        int port = 0;
        for (int kick = 0; pass == 0 && kick < (first + lane < sets ? 1 : SPREAD); kick++) {
          port = kicker.kick(trial, random);
        }
        rivals.serve(first + lane, trial);
        descents.load(lane, port);
      }
      pass(from, (1 << trials.length) - 1);
    }
  }

  @Override
  public void kick(int lane, Placement best, UniformRandomProvider random) {
    Placement from = rivals.draw(kept, best.merit, random);
    Placement trial = trials[lane].copyFrom(from);
    trial.merit = Double.NEGATIVE_INFINITY;
    int port = kicker.kick(trial, random);

    if (best.contested && from.equals(kept) && random.nextDouble() < shakes()) {
      if (problem.movable() || !rivals.serveNext(trial)) {
        scheduler.shake(trial.powers, random);
      }
      // Other users have other optima.
      descents.use(Objects.requireNonNull(loaded));
    }
    descents.load(lane, port);
  }

  /** Returns the share of the kicks that also serve other users, where that choice is close. */
  private double shakes() {
    double share = !problem.movable() ? 0.7 : descents.isCareful() ? 0.4 : 0.25;
    return rivals.isOpen() ? share / 2 : share;
  }

  @Override
  public void anneal(int passes, UniformRandomProvider random) {
    heat(passes, random);
    for (int pass = 0, moving = 1; moving != 0 && pass < MAX_PASSES; pass++) {
      moving = pass(trials[0], 1);
    }
    descents.reckon(1);
  }

  private void heat(int passes, UniformRandomProvider random) {
    descents.anneal(passes, trials[0].contested, random);
    steps += (long) passes * problem.ports();
  }

  @Override
  public int pass(Placement best, int lanes) {
    int moving = descents.pass(lanes, best.contested);
    steps += (long) Integer.bitCount(lanes) * problem.ports();
    for (int left = rivals.isOpen() ? lanes : 0; left != 0; left &= left - 1) {
      rivals.note(trials[Integer.numberOfTrailingZeros(left)]);
    }
    return moving;
  }

  @Override
  public double merit(int lane) {
    return trials[lane].merit;
  }

  @Override
  public Placement settle(int lane) {
    Placement trial = trials[lane];
    if (problem.subcarriers() == 1 && !problem.demands().hasTargets()) {
      descents.writeGram(lane, uplink.gram);
      trial.merit = scheduler.choose(trial.powers);
      // Points that suit all of several alike users can hide how well fewer would do.
      trial.contested = scheduler.contested() || descents.isCareful();
      descents.load(lane, 0);
    }
    return new Placement(problem).copyFrom(trial);
  }

  @Override
  public void keep(int lane) {
    kept.copyFrom(trials[lane]);
  }

  @Override
  public Outcome finish(Whitened channel, Placement at, UniformRandomProvider random) {
    return finish.of(channel, at, random);
  }

  @Override
  public long takeIterations() {
    long taken = steps + scheduler.takeIterations();
    steps = 0;
    return taken;
  }
}
