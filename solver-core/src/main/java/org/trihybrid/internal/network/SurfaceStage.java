package org.trihybrid.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.fast.dual.Shifters;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.general.Network;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.search.State;

/**
 * A metasurface behind another stage, to which it gives H. Elements with few states climb only
 * while they are being rounded.
 */
final class SurfaceStage extends Wrapper {
  /** A kick sets up to this share of the guides afresh. */
  private static final double PART = 0.4;

  private static final double CLIMB = 1e-4;
  private static final double MARGIN = 1e-6;

  /** The elements are rounded in this many groups, with a climb after each. */
  private static final int GROUPS = 4;

  private final DesignWorkspace bench;
  private final Elements elements;
  private final Dense states;
  private final Network.Stage standIn;
  private final List<Dense> setting;
  private final Shifters shifters;
  private final BackendKernelMatrix byChannel;
  private final PowerSplit split;
  private final boolean[] held;
  private boolean turns;

  /** Creates it. Its stand-in shares the elements. */
  SurfaceStage(DesignWorkspace bench, Network.Stage feed, Elements elements) {
    super(feed);
    this.bench = bench;
    this.elements = elements;
    states = elements.states;
    standIn =
        feed.standIn().equals(feed) ? this : new SurfaceStage(bench, feed.standIn(), elements);
    List<Dense> parts = new ArrayList<>(feed.setting());
    parts.add(states);
    setting = List.copyOf(parts);
    shifters = new Shifters(elements.count, Math.sqrt(0.5 * elements.count));
    byChannel =
        new BackendKernelMatrix(bench.algebra, states.rows(), bench.channel.dense.columns());
    split = new PowerSplit(bench.problem.users());
    held = new boolean[elements.count];
    turns = elements.bits == 0;
  }

  @Override
  public List<Dense> setting() {
    return setting;
  }

  @Override
  public Precoder design(int[] selection, List<ComplexMatrix> digitals) {
    return inner.design(selection, digitals).withElements(elements.weights());
  }

  @Override
  public Network.Stage standIn() {
    return standIn;
  }

  @Override
  public void reset() {
    inner.reset();
    elements.reset();
  }

  @Override
  public void adopt(Precoder seed) {
    inner.adopt(seed);
    elements.adopt(Objects.requireNonNull(seed.elementWeights()));
  }

  @Override
  public void project() {
    elements.radiate();
    inner.project();
  }

  @Override
  public int variables() {
    return inner.variables() + (turns ? elements.count : 0);
  }

  @Override
  public void chart() {
    inner.chart();
    for (int at = 0; turns && at < elements.count; at++) {
      shifters.set(at, states.re[at], states.im[at]);
    }
  }

  @Override
  public void turn(double[] x, int offset) {
    inner.turn(x, offset);
    if (turns) {
      shifters.turn(x, offset + inner.variables());
      System.arraycopy(shifters.re, 0, states.re, 0, elements.count);
      System.arraycopy(shifters.im, 0, states.im, 0, elements.count);
    }
  }

  @Override
  public void derive(Batch sensitivity, double[] gradient, int offset) {
    inner.derive(sensitivity, gradient, offset);
    if (turns) {
      Dense slopes = differentiate(sensitivity);
      for (int at = 0, to = offset + inner.variables(); at < elements.count; at++, to++) {
        double slope = states.re[at] * slopes.im[at] - states.im[at] * slopes.re[at];
        gradient[to] = held[at] ? 0 : 0.5 * shifters.rates[at] * slope;
      }
    }
  }

  private Dense differentiate(Batch sensitivity) {
    inner.pullBack(sensitivity, byChannel);
    elements.differentiate(byChannel.dense);
    return elements.slopes;
  }

  /** Rounds the elements that lie nearest to a state first, and lets the rest make up for it. */
  @Override
  public void round(UniformRandomProvider random) {
    if (elements.bits > 0 && holdWithin(1e-12) < elements.count) {
      turns = true;
      double halfStep = Math.PI / elements.grid.levels();
      for (int group = 1; group < GROUPS; group++) {
        holdWithin(halfStep * group / GROUPS);
        bench.solve(CLIMB);
      }
      turns = false;
      holdWithin(Double.POSITIVE_INFINITY);
    }
    Arrays.fill(held, false);
    inner.round(random);
  }

  /** Rounds and holds the elements within a distance of a level, and returns their number. */
  private int holdWithin(double distance) {
    int count = 0;
    for (int at = 0; at < elements.count; at++) {
      int level = elements.level(at);
      double re = states.re[at] - elements.grid.cos(level);
      double im = states.im[at] - elements.grid.sin(level);
      held[at] = re * re + im * im <= distance * distance;
      if (held[at]) {
        elements.setLevel(at, level);
        count++;
      }
    }
    return count;
  }

  /** Tries each element one state further, in the direction of its slope. */
  @Override
  public boolean refine() {
    boolean changed = inner.refine();
    if (elements.bits == 0) {
      return changed;
    }
    bench.merit = bench.appraise();
    Dense slopes = findSlopes();
    for (int at = 0; at < elements.count; at++) {
      Parallel.checkInterrupt();
      int level = elements.level(at);
      int way = states.re[at] * slopes.im[at] > states.im[at] * slopes.re[at] ? 1 : -1;
      elements.setLevel(at, elements.grid.wrap(level + way));
      double merit = bench.appraise();
      if (State.beats(merit, bench.merit, MARGIN)) {
        bench.merit = merit;
        changed = true;
        findSlopes();
      } else {
        elements.setLevel(at, level);
        bench.goal.split.copyFrom(split);
      }
    }
    bench.appraise();
    return changed;
  }

  private Dense findSlopes() {
    split.copyFrom(bench.goal.split);
    bench.uplink.differentiate(bench.goal.weights);
    return differentiate(bench.uplink.sensitivity());
  }

  /**
   * Sets a run of guides afresh. A feed that has a setting of its own gets a quarter of the kicks.
   */
  @Override
  public boolean shake(UniformRandomProvider random) {
    if (!inner.setting().isEmpty() && random.nextInt(4) == 0) {
      return inner.shake(random);
    }
    int ports = states.rows();
    int first = random.nextInt(ports);
    for (int left = random.nextInt(1 + (int) (PART * ports)); left >= 0; left--) {
      elements.redraw((first + left) % ports, random);
    }
    return true;
  }
}
