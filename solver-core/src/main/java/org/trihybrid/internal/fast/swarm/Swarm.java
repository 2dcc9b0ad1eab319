package org.trihybrid.internal.fast.swarm;

import static org.trihybrid.internal.kernels.Kernels.WIDTH;
import static org.trihybrid.internal.kernels.SwarmKernels.ENTRY;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
 * Moves one port at a time to a better point, in all lanes at once, with the uplink powers q held.
 * With the port's row left out of G, one inverse {@code N = (G + diag(1 / q))^-1} on each
 * subcarrier ranks all points, and scores the best exactly. No lane depends on another.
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

  /** The most features of the points that are kept: 32 MB. */
  private static final long MAX_FEATURES = 1 << 22;

  private static final double WANDER = 0.03;
  private static final double HOPE = 0.25;

  private final Placement spare;
  private final Placement[] before = new Placement[WIDTH];
  private final Placement[] trials = new Placement[WIDTH];

  private final Problem problem;
  private final int[] firsts;

  private final @Nullable PhaseGrid grid;

  private final Kernels source = Simd.kernels();
  private final Screen screen;
  private final Powers powers;

  /** Each port's channel, its factor in its row, and the rows. */
  private final double[][] parts;

  private final double[][] turns;
  private final double[][] rows;
  private final double[] nothing;
  private final double[] gram;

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
  private boolean careful;
  private int active;
  private int moved;

  /** Creates the workspace, given each row's first port and then the number of ports. */
  public Swarm(Problem problem, int[] firsts) {
    this.problem = problem;
    this.firsts = firsts;
    powers = problem.demands().hasTargets() ? new TargetPowers(problem) : new SumPowers(problem);
    spare = new Placement(problem);
    boolean joined = firsts.length <= problem.ports();
    grid = joined && problem.quantised() ? new PhaseGrid(problem.phaseBits()) : null;

    screen = new Screen(problem, joined);
    Arrays.setAll(before, lane -> new Placement(problem));
    Arrays.setAll(trials, lane -> new Placement(problem));
    int length = problem.users() * problem.subcarriers() * ENTRY;
    parts = new double[problem.ports()][length];
    turns = new double[problem.ports()][ENTRY];
    rows = new double[firsts.length - 1][];
    Arrays.setAll(rows, index -> share(index) < 1 ? new double[length] : parts[firsts[index]]);
    nothing = new double[length];
    gram = new double[problem.users() * length];
    rest = new double[length];
    part = new double[length];
    row = new double[length];
    image = new double[length];
    aimed = new double[length];
    errors = new double[length / 2];
    worth = new double[gram.length];
    form = new double[gram.length / 2 + (problem.users() + 1) * WIDTH];
    shape = new Shape(problem.users(), problem.subcarriers(), WIDTH);
  }

  /** Returns whether it can take a problem whose effective channel has this many rows. */
  public static boolean suits(Problem problem, int rows) {
    Demands demands = problem.demands();
    int subcarriers = problem.subcarriers();
    long features = (long) problem.points() * subcarriers * problem.users() * problem.users();
    return problem.movable()
        && rows > 0
        && problem.links().antennas() == 1
        && (subcarriers == 1 || (rows >= problem.users() && !demands.hasTargets()))
        && (demands.aim() == Demands.Aim.LEAST_POWER || !demands.hasFloors())
        && (features <= MAX_FEATURES || (subcarriers > 1 && 2 * rows <= problem.ports()));
  }

  /**
   * Returns whether the users' rates pull against each other, so that det G ranks points poorly.
   */
  public static boolean needsCare(Problem problem, Whitened channel, boolean joined) {
    return problem.demands().hasTargets()
        || (problem.subcarriers() == 1
            && (!problem.hasEqualWeights() || channel.hasAlike(joined ? ALIKE_JOINED : ALIKE)));
  }

  @Override
  public Placement[] trials() {
    return trials;
  }

  @Override
  public Explorer.Pace pace(Placement first) {
    boolean joined = rows.length < problem.ports();
    boolean easy = !first.contested && problem.ports() >= 2 * problem.users();
    double kicks =
        joined
            ? (problem.subcarriers() > 1 ? 2 : 1)
            : easy ? (problem.ports() <= TINY ? 0.75 : 0.25) : 1;
    return new Explorer.Pace(
        kicks, joined || !easy ? 2 * WIDTH : WIDTH, 1, careful ? 3 * HOPE : HOPE, WANDER);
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
      careful = needsCare(problem, channel, rows.length < problem.ports());
      screen.use(channel, careful || share(rows.length - 1) == 1);
      powers.use(channel);
    }
  }

  @Override
  public void load(int lane, int first) {
    Placement at = trials[lane];
    rotate(at, first);
    screen.load(lane, at.points);
    for (int index = 0; index < rows.length; index++) {
      double share = share(index);
      for (int port = firsts[index]; port < firsts[index + 1]; port++) {
        screen.gather(at.points[port], lane, parts[port]);
        turns[port][lane] = share * at.turnRe[port];
        turns[port][lane + WIDTH] = share * at.turnIm[port];
      }
    }
    powers.hold(lane, at);
  }

  /**
   * All lanes start at the first port. So that a kicked one does not go straight back, the rows of
   * one size take each other's places until the row before this port is their last.
   */
  private void rotate(Placement at, int port) {
    int last = (port + problem.ports() - 1) % problem.ports();
    int row = 0;
    while (firsts[row + 1] <= last) {
      row++;
    }
    int larger = problem.ports() % (firsts.length - 1);
    int start = row < larger ? 0 : firsts[larger];
    int end = row < larger ? firsts[larger] : problem.ports();
    spare.copyFrom(at);
    for (int to = start, from = firsts[row + 1]; to < end; to++, from++) {
      from = from == end ? start : from;
      at.points[to] = spare.points[from];
      at.turnRe[to] = spare.turnRe[from];
      at.turnIm[to] = spare.turnIm[from];
    }
  }

  private double share(int index) {
    return 1 / Math.sqrt(firsts[index + 1] - firsts[index]);
  }

  /** Chooses the lanes to work on, as a set of bits, and adds up their rows and their G. */
  private void gather(int lanes) {
    active = lanes;
    shape =
        new Shape(
            problem.users(),
            problem.subcarriers(),
            Integer.SIZE - Integer.numberOfLeadingZeros(lanes));
    kernels = source.swarm((long) shape.lanes() * problem.ports() * screen.work());
    Arrays.fill(gram, 0);
    for (int index = 0; index < rows.length; index++) {
      for (int port = firsts[index]; share(index) < 1 && port < firsts[index + 1]; port++) {
        double[] sum = port == firsts[index] ? nothing : rows[index];
        kernels.join(shape, sum, 1, turns[port], parts[port], rows[index]);
      }
      kernels.exchange(shape, rows[index], nothing, gram);
    }
  }

  @Override
  public int pass(int lanes, boolean contested) {
    gather(lanes);
    moved = 0;
    for (int lane = 0; lane < shape.lanes() && problem.demands().hasTargets(); lane++) {
      before[lane].copyFrom(trials[lane]);
    }
    for (int index = 0; index < rows.length; index++) {
      Parallel.checkInterrupt();
      kernels.exchange(shape, index == 0 ? nothing : rows[index - 1], rows[index], gram);
      kernels.invert(shape, gram, powers.noises, powers.inverse);
      kernels.assess(
          shape, rows[index], powers.inverse, powers.noises, image, powers.held, powers.factors);
      for (int port = firsts[index]; port < firsts[index + 1]; port++) {
        move(port, index);
      }
    }
    kernels.exchange(shape, rows[rows.length - 1], nothing, gram);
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
      kernels.invert(shape, gram, powers.noises, powers.inverse);
      for (int left = open; left != 0; left &= left - 1) {
        int lane = Integer.numberOfTrailingZeros(left);
        open &= powers.improve(lane, trials[lane]) ? -1 : ~(1 << lane);
        powers.hold(lane, trials[lane]);
      }
    }
  }

  @Override
  public void writeGram(int lane, Matrix to) {
    for (int i = 0; i < to.rows(); i++) {
      for (int j = 0, at = i * to.rows() * ENTRY + lane; j <= i; j++, at += ENTRY) {
        to.set(i, j, gram[at], gram[at + WIDTH]);
      }
    }
  }

  private void move(int port, int index) {
    int size = firsts[index + 1] - firsts[index];
    for (int lane = 0; lane < shape.lanes(); lane++) {
      screen.lift(lane, trials[lane].points[port]);
    }
    if (size == 1 || careful) {
      kernels.weigh(shape, powers.inverse, powers.held, powers.weights, LENIENCY, worth, form);
      screen.rank(kernels, shape, form);
    }
    if (size > 1) {
      kernels.join(shape, rows[index], -1, turns[port], parts[port], rest);
      if (careful) {
        kernels.apply(shape, rest, worth, 2 / share(index), aimed);
      } else {
        kernels.assess(shape, rest, powers.inverse, powers.held, aimed, errors, powers.factors);
      }
      screen.align(kernels, shape, aimed, careful);
    }
    // Of two ports, the other's moves mostly keep this one's phase right.
    if (size > 2 || (size == 2 && problem.subcarriers() > 1)) {
      for (int gained = attempt(parts[port], index, 0); gained != 0; gained &= gained - 1) {
        take(Integer.numberOfTrailingZeros(gained), port, index);
      }
    }
    for (int lane = 0; lane < shape.lanes(); lane++) {
      screen.gather(Math.max(0, screen.rival(lane)), lane, part);
    }
    // The smaller a port's part of its row, the less it can add.
    int gained = attempt(part, index, MARGIN * Math.min(1, 2.0 / size));
    for (int lane = 0; lane < shape.lanes(); lane++) {
      int[] points = trials[lane].points;
      int from = points[port];
      if ((gained >> lane & 1) != 0 && screen.rival(lane) >= 0) {
        points[port] = screen.rival(lane);
        moved |= 1 << lane;
        copy(part, lane, parts[port]);
        take(lane, port, index);
      }
      screen.drop(lane, from, points[port]);
    }
  }

  /**
   * Tries a channel as the port's, and returns the lanes in which that gains. In a subarray it is
   * turned so that it adds to the rest, which maximises the determinant.
   */
  private int attempt(double[] channel, int index, double margin) {
    double share = share(index);
    if (share < 1) {
      kernels.aim(shape, channel, aimed, share, turn);
      for (int lane = 0; grid != null && lane < shape.lanes(); lane++) {
        int level = grid.nearest(turn[lane], turn[lane + WIDTH]);
        turn[lane] = share * grid.cos(level);
        turn[lane + WIDTH] = share * grid.sin(level);
      }
      kernels.join(shape, rest, 1, turn, channel, row);
    }
    kernels.assess(
        shape,
        share < 1 ? row : channel,
        powers.inverse,
        powers.held,
        image,
        errors,
        powers.factors);
    int gained = 0;
    for (int lane = 0; lane < shape.lanes(); lane++) {
      gained |= powers.gains(lane, margin) ? 1 << lane : 0;
    }
    return gained & active;
  }

  private void take(int lane, int port, int index) {
    copy(errors, lane, powers.held);
    int size = firsts[index + 1] - firsts[index];
    if (size > 1) {
      copy(row, lane, rows[index]);
      copy(turn, lane, turns[port]);
      trials[lane].turnRe[port] = turn[lane] * Math.sqrt(size);
      trials[lane].turnIm[port] = turn[lane + WIDTH] * Math.sqrt(size);
    }
  }

  private static void copy(double[] source, int lane, double[] target) {
    for (int at = lane; at != lane + target.length; at += WIDTH) {
      target[at] = source[at];
    }
  }
}
