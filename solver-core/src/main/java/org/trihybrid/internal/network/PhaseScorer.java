package org.trihybrid.internal.network;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.general.PortMoves;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Wiring;

/** Ranks the points for a port behind phases to the first order, with the phases that suit each. */
final class PhaseScorer implements PortMoves.Socket {
  /** A point is tried if it aligns this well, against the port's own. */
  private static final double ALIGNED = 0.7;

  /** The rounds over the phases of a port with several, which disturb each other. */
  private static final int SWEEPS = 8;

  /** Points this close share a vector, so one run takes them. */
  private static final int GAP = 3;

  private final DesignWorkspace bench;
  private final PhaseStage stage;
  private final Wiring wiring;
  private final @Nullable PhaseGrid grid;
  private final RowScorer scorer;
  private final BackendKernelMatrix aim;
  private final BackendKernelMatrix cost;
  private final Dense conjugate;

  /** The alignment of each point with each of the port's chains, a row a chain. */
  private final Dense alignments;

  private final BitSet wanted = new BitSet();
  private int[] listed = {};

  /** The detached port's row of F, and the first and the last chain that reach it. */
  private final Dense before;

  private int first;
  private int last;

  PhaseScorer(DesignWorkspace bench, PhaseStage stage, @Nullable PhaseGrid grid) {
    this.bench = bench;
    this.stage = stage;
    this.grid = grid;
    wiring = stage.wiring;
    scorer = new RowScorer(bench);
    int chains = wiring.chains();
    aim = new BackendKernelMatrix(bench.algebra, chains, bench.channel.dense.columns());
    cost = new BackendKernelMatrix(bench.algebra, chains, chains);
    int fan = wiring.shifters() / wiring.ports();
    conjugate = new Dense(fan, aim.dense.columns());
    alignments = Dense.padded(fan, bench.problem.points());
    before = new Dense(1, chains);
  }

  @Override
  public void detach(int port) {
    first = -1;
    for (int chain = 0; chain < wiring.chains(); chain++) {
      first = first < 0 && wiring.connects(port, chain) ? chain : first;
      last = wiring.connects(port, chain) ? chain : last;
    }
    before.copyRow(0, stage.analog, port);
    stage.analog.clearRow(port);
  }

  @Override
  public int choose(int port, int[] points, int count, double[] weights, double margin) {
    if (wiring.size(first) == 1) {
      return scorer.choose(port, points, count, weights, margin);
    }
    bench.uplink.differentiate(weights);
    stage.aim(port, bench.uplink.sensitivity(), aim, cost);
    Dense wide = aim.dense;
    for (int chain = first; chain <= last; chain++) {
      for (int column = 0; column < wide.columns(); column++) {
        conjugate.set(chain - first, column, wide.real(chain, column), -wide.imag(chain, column));
      }
    }
    align(points, count);
    for (int i = 0; i < count; i++) {
      double sum = 0;
      for (int chain = 0; chain < alignments.rows(); chain++) {
        sum += Math.sqrt(Matrices.square(alignments, chain, points[i]));
      }
      scorer.scores[i] = sum;
    }

    scorer.scores[0] *= ALIGNED;
    // No climb turns the levels of a port that stays.
    return Math.max(scorer.best(count), grid == null ? -1 : 0);
  }

  /**
   * Computes the alignments of the listed points, which the other ports leave in a few runs. The
   * last run comes first, since a kernel may write past the end of a row.
   */
  private void align(int[] points, int count) {
    listed = points;
    wanted.clear();
    for (int i = 0; i < count; i++) {
      wanted.set(points[i]);
    }
    for (int point = wanted.length() - 1, end = point + 1; point >= 0; ) {
      int next = wanted.previousSetBit(point - 1);
      if (next < 0 || point - next > GAP) {
        bench.kernels.multiply(conjugate, bench.gains().columns(), point, end, alignments);
        end = next + 1;
      }
      point = next;
    }
  }

  @Override
  public void attach(int port, int index) {
    Dense analog = stage.analog;
    analog.copyRow(port, before, 0);
    for (int sweep = 0;
        index >= 0 && wiring.size(first) > 1 && sweep < (first < last ? SWEEPS : 1);
        sweep++) {
      for (int chain = first; chain <= last; chain++) {
        double re = alignments.real(chain - first, listed[index]);
        double im = alignments.imag(chain - first, listed[index]);
        for (int other = first; sweep > 0 && other <= last; other++) {
          double fr = other == chain ? 0 : analog.real(port, other);
          double fi = other == chain ? 0 : analog.imag(port, other);
          re -= fr * cost.dense.real(other, chain) - fi * cost.dense.imag(other, chain);
          im -= fr * cost.dense.imag(other, chain) + fi * cost.dense.real(other, chain);
        }
        if (grid == null) {
          Matrices.setPhase(analog, port, chain, re, im);
        } else {
          int level = grid.nearest(re, im);
          analog.set(port, chain, grid.cos(level), grid.sin(level));
        }
      }
    }
  }
}
