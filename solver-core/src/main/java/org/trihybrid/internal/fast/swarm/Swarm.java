package org.trihybrid.internal.fast.swarm;

import static org.trihybrid.internal.kernels.Kernels.WIDTH;
import static org.trihybrid.internal.kernels.SwarmKernels.ENTRY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.score.Screen;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.kernels.SwarmKernels;
import org.trihybrid.internal.kernels.SwarmKernels.Shape;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Descents;
import org.trihybrid.internal.search.Explorer;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.Matrix;

/**
 * Moves one port at a time to a better point or phase, in all lanes at once, with the uplink powers
 * q held. With the port's row left out of G, {@code N = (G + diag(1 / q))^-1} on each subcarrier
 * ranks all points, and scores the best exactly. No lane depends on another.
 */
public final class Swarm implements Descents {
  /** A move must gain this share of a row's worth. Smaller gains cost more than they bring. */
  private static final double MARGIN = 1e-3;

  /** Below 1, the ranking favours strong points, from which the other ports' moves gain more. */
  private static final double LENIENCY = 0.9;

  /**
   * Users are alike above this squared correlation. For subarrays care costs more, so it is higher.
   */
  private static final double ALIKE = 0.6;

  private static final double ALIKE_JOINED = 0.7;

  /** With so few ports, each one changes the others' ranking much, and kicks cost little. */
  private static final int TINY = 4;

  private static final int MAX_ROUNDS = 6;

  /** The most features of the points that are kept: 16 MB. */
  private static final long MAX_FEATURES = 1 << 22;

  private static final double WANDER = 0.03;
  private static final double HOPE = 0.25;

  private final Placement[] before = new Placement[WIDTH];
  private final Placement[] trials = new Placement[WIDTH];
  private final Problem problem;
  private final @Nullable PhaseGrid grid;
  private final Kernels source = Simd.kernels();
  private final Rows rows;
  private final Powers powers;

  /** It ranks the points, where ports can move. */
  private final @Nullable Screen screen;

  private final int[] rivals = new int[WIDTH];

  /** The shape for each number of lanes in use. */
  private final Shape[] shapes = new Shape[WIDTH + 1];

  /** The image of the row that is out. */
  private final double[] kept;

  /** The row less the port that moves, and the port and the row that are tried. */
  private final double[] rest;

  private final double[] part;
  private final double[] turn = new double[ENTRY];
  private final double[] row;
  private final double[] image;
  private final double[] aimed;
  private final double[] errors;
  private final double[] worth;
  private final double[] form;
  private SwarmKernels kernels = source.swarm(0);
  private Shape shape;
  private @Nullable Whitened loaded;
  private boolean rugged;

  /** Whether det G is a poor guide, so that the points are ranked by the weighted rates. */
  private boolean careful;

  private int active;
  private int moved;

  /** Creates the workspace, given each row's first port and then the number of ports. */
  public Swarm(Problem problem, int[] firsts) {
    this.problem = problem;
    rows = new Rows(problem, firsts);
    powers = problem.demands().hasTargets() ? new TargetPowers(problem) : new SumPowers(problem);
    grid = rows.areJoined() && problem.quantised() ? new PhaseGrid(problem.phaseBits()) : null;
    screen = problem.movable() ? new Screen(problem, WIDTH) : null;
    Arrays.setAll(before, lane -> new Placement(problem));
    Arrays.setAll(trials, lane -> new Placement(problem));
    Arrays.setAll(shapes, lanes -> new Shape(problem.users(), problem.subcarriers(), lanes));
    shape = shapes[WIDTH];
    int length = problem.users() * problem.subcarriers() * ENTRY;
    rest = new double[length];
    part = new double[length];
    row = new double[length];
    image = new double[length];
    aimed = new double[length];
    kept = new double[length];
    errors = powers.held.clone();
    worth = new double[problem.users() * length];
    form = new double[worth.length / 2 + (problem.users() + 1) * WIDTH];
  }

  /** Returns whether it can take a problem whose effective channel has this many rows. */
  public static boolean suits(Problem problem, int rows) {
    Demands demands = problem.demands();
    int subcarriers = problem.subcarriers();
    long features = (long) problem.points() * subcarriers * problem.users() * problem.users();
    return rows > 0
        && problem.links().antennas() == 1
        && (subcarriers == 1 || (rows >= problem.users() && !demands.hasTargets()))
        && (demands.aim() == Demands.Aim.LEAST_POWER || !demands.hasFloors())
        && (features <= MAX_FEATURES || (subcarriers > 1 && 2 * rows <= problem.ports()));
  }

  /**
   * Returns whether the optima lie far apart: where the users' rates pull against each other, or
   * where no choice of points can set the users apart.
   */
  private boolean isRugged(Whitened channel) {
    return problem.demands().hasTargets()
        || (problem.subcarriers() == 1
            && (!problem.movable() || channel.hasAlike(rows.areJoined() ? ALIKE_JOINED : ALIKE)));
  }

  @Override
  public Placement[] trials() {
    return trials;
  }

  @Override
  public Explorer.Pace pace(Placement first) {
    if (screen == null) {
      return new Explorer.Pace(1, WIDTH, 1, 3 * HOPE, WANDER);
    }
    boolean joined = rows.areJoined();
    boolean easy = !joined && !first.contested && problem.ports() >= 2 * problem.users();
    boolean hard =
        careful
            || (first.contested && (!joined || first.unserved() > 0))
            || problem.quantised()
            || problem.subcarriers() > 1;
    double kicks = easy ? (problem.ports() <= TINY ? 0.75 : 0.25) : hard ? 1 : joined ? 0.75 : 0.5;
    // Subarrays have optima far apart for each set of users, and for each part of a band.
    kicks *= joined && hard && !problem.quantised() && !problem.demands().hasTargets() ? 1.5 : 1;
    if (rugged && !problem.quantised()) {
      kicks *= problem.demands().aim() == Demands.Aim.MAX_MIN ? 2 : 3;
    }
    return new Explorer.Pace(kicks, easy ? WIDTH : 2 * WIDTH, 1, careful ? 3 * HOPE : HOPE, WANDER);
  }

  @Override
  public boolean isCareful() {
    return careful;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void use(Whitened channel) {
    if (channel != loaded) {
      loaded = channel;
      rugged = isRugged(channel);
      careful = rugged || (problem.subcarriers() == 1 && !problem.hasEqualWeights());
      if (screen != null) {
        screen.use(channel, careful || rows.size(rows.sums.length - 1) == 1);
      }
      powers.use(channel);
      rows.use(channel);
    }
  }

  @Override
  public void load(int lane, int first) {
    Placement at = trials[lane];
    if (screen != null) {
      rows.rotate(at, first);
      screen.load(lane, at.points);
    }
    rows.load(lane, at);
    powers.hold(lane, at);
  }

  /** Chooses the lanes to work on, as a set of bits, and finds their rows and their N. */
  private void gather(int lanes) {
    active = lanes;
    shape = shapes[Integer.SIZE - Integer.numberOfLeadingZeros(lanes)];
    kernels = source.swarm(4L * shape.lanes() * problem.ports() * worth.length / ENTRY);
    rows.join(kernels, shape);
    invert();
  }

  private void invert() {
    kernels.invert(shape, rows.gram(kernels, shape), powers.noises, powers.inverse);
  }

  @Override
  public int pass(int lanes, boolean contested) {

    gather(lanes);
    moved = 0;
    for (int lane = 0; lane < shape.lanes() && problem.demands().hasTargets(); lane++) {
      before[lane].copyFrom(trials[lane]);
    }
    for (int index = 0; index < rows.sums.length; index++) {
      Parallel.checkInterrupt();
      kernels.hold(shape, rows.sums[index], powers.inverse, kept, powers.held);
      kernels.update(shape, 1, kept, powers.held, powers.inverse);
      // A row's common phase does not count, so of two fixed ports only one needs to turn.
      int idle = screen == null && rows.size(index) <= 2 ? 1 : 0;
      for (int port = rows.firsts[index] + idle; port < rows.firsts[index + 1]; port++) {
        step(port, index);
      }
      kernels.update(shape, -1, kept, powers.held, powers.inverse);
    }
    rows.changed();
    improve(lanes);
    for (int left = problem.demands().hasTargets() ? moved : 0; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      // Held powers can overrate a trade between two users, and the next pass would take it back.
      if (trials[lane].merit < before[lane].merit) {
        trials[lane].copyFrom(before[lane]);
        load(lane, 0);
        moved &= ~(1 << lane);
      }
    }
    return moved;
  }

  @Override
  public void reckon(int lanes) {
    gather(lanes);
    improve(lanes);
  }

  private void improve(int lanes) {
    for (int round = 0, open = lanes; open != 0 && round < MAX_ROUNDS; round++) {
      if (round > 0) {
        invert();
      }
      for (int left = open; left != 0; left &= left - 1) {
        int lane = Integer.numberOfTrailingZeros(left);
        open &= powers.improve(lane, trials[lane]) ? -1 : ~(1 << lane);
        powers.hold(lane, trials[lane]);
      }
    }
  }

  @Override
  public void writeGram(int lane, Matrix to) {
    double[] gram = rows.gram(kernels, shape);
    for (int i = 0; i < to.rows(); i++) {
      for (int j = 0, at = i * to.rows() * ENTRY + lane; j <= i; j++, at += ENTRY) {
        to.set(i, j, gram[at], gram[at + WIDTH]);
      }
    }
  }

  /** Turns and moves one port of the row that is out. */
  private void step(int port, int index) {
    int size = rows.size(index);
    if (size == 1 || careful) {
      kernels.weigh(shape, powers.inverse, powers.held, powers.weights, LENIENCY, worth, form);
    }
    if (size > 1) {
      kernels.join(shape, rows.sums[index], -1, rows.turns[port], rows.parts[port], rest);
      if (careful || problem.subcarriers() == 1) {
        double[] matrix = careful ? worth : powers.inverse;
        kernels.apply(shape, rest, matrix, 2 / rows.shares[index], aimed);
      } else {
        kernels.assess(shape, rest, powers.inverse, powers.held, aimed, errors, powers.factors);
      }
    }
    // Of two ports, the other's moves mostly keep this one's phase right.
    if (size > 2 || (size == 2 && (screen == null || problem.subcarriers() > 1))) {
      attempt(rows.parts[port], index);
      moved |= screen == null ? active & powers.gains(MARGIN) : 0;
      for (int gained = active & powers.gains(0); gained != 0; gained &= gained - 1) {
        take(Integer.numberOfTrailingZeros(gained), port, index);
      }
    }
    if (screen != null) {
      move(screen, port, index);
    }
  }

  private void move(Screen ranking, int port, int index) {
    int size = rows.size(index);
    int found = findRivals(ranking, port, size);
    attempt(part, index);
    // The smaller a port's part of its row, the less it can add.
    int gained = found & powers.gains(MARGIN * Math.min(1, 2.0 / size));
    moved |= gained;
    for (; gained != 0; gained &= gained - 1) {
      int lane = Integer.numberOfTrailingZeros(gained);
      ranking.move(lane, trials[lane].points[port], rivals[lane]);
      trials[lane].points[port] = rivals[lane];
      copy(part, lane, rows.parts[port]);
      take(lane, port, index);
    }
  }

  /** Fetches each lane's best other point for a port, and returns the lanes that have one. */
  private int findRivals(Screen ranking, int port, int size) {
    boolean ranks = size == 1 || careful;
    int slots = 0;
    for (int left = active; left != 0; left &= left - 1, slots++) {
      int lane = Integer.numberOfTrailingZeros(left);
      if (ranks) {
        ranking.setForm(slots, form, lane);
      }
      if (size > 1) {
        ranking.setImage(slots, aimed, lane, aimed, lane + WIDTH, ENTRY);
      }
    }
    if (ranks) {
      ranking.rank(slots);
    }
    if (size > 1) {
      ranking.align(slots, careful);
    }
    // All picks come before the fetches, which would have to wait for each.
    for (int left = active, slot = 0; left != 0; left &= left - 1, slot++) {
      int lane = Integer.numberOfTrailingZeros(left);
      rivals[lane] = ranking.best(slot, lane, trials[lane].points[port]);
    }
    int found = 0;
    for (int left = active; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      rows.fetch(Math.max(0, rivals[lane]), lane, part);
      found |= (~rivals[lane] >>> 31) << lane;
    }
    return found;
  }

  /**
   * Assesses a channel as the port's. In a subarray it is turned so that it adds to the rest, which
   * maximises the determinant.
   */
  private void attempt(double[] channel, int index) {
    double share = rows.shares[index];
    if (share < 1) {
      kernels.aim(shape, channel, aimed, share, turn);
      for (int lane = 0; grid != null && lane < shape.lanes(); lane++) {
        int level = grid.nearest(turn[lane], turn[lane + WIDTH]);
        turn[lane] = share * grid.cos(level);
        turn[lane + WIDTH] = share * grid.sin(level);
      }
      kernels.join(shape, rest, 1, turn, channel, row);
    }
    double[] tried = share < 1 ? row : channel;
    kernels.assess(shape, tried, powers.inverse, powers.held, image, errors, powers.factors);
    powers.judge(active);
  }

  private void take(int lane, int port, int index) {
    copy(errors, lane, powers.held);
    copy(image, lane, kept);
    if (rows.shares[index] < 1) {
      copy(row, lane, rows.sums[index]);
      copy(turn, lane, rows.turns[port]);
      double root = rows.shares[index] * rows.size(index);
      trials[lane].turnRe[port] = turn[lane] * root;
      trials[lane].turnIm[port] = turn[lane + WIDTH] * root;
    }
  }

  private static void copy(double[] source, int lane, double[] target) {
    for (int at = lane; at != lane + target.length; at += WIDTH) {
      target[at] = source[at];
    }
  }
}
