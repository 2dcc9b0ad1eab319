package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.fast.score.Batch;
import org.trihybrid.internal.fast.score.SimdScorer;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;

/**
 * Improves one chain's discrete phases. Let P project away from the other chains' span. The chain's
 * column f then adds the row {@code f^H P H / |P f|} to the effective channel, so the scoring
 * kernel ranks all changes of one entry at once. A column near the others' span gets no credit for
 * it.
 */
final class PhaseMoves {
  private static final double MARGIN = 1e-4;

  private final Wiring wiring;
  private final PhaseGrid grid;
  private final Span span;
  private final Uplink uplink;
  private final Batch batch;
  private final SimdScorer scorer;

  /** The changes of level that are tried: each power of two, either way. */
  private final int[] strides;

  // P H by user, P f, and f^H P H.
  private final double[][] outsideRe;
  private final double[][] outsideIm;
  private final double[] columnRe;
  private final double[] columnIm;
  private final double[] rowRe;
  private final double[] rowIm;

  PhaseMoves(Problem problem, PhaseGrid grid, Span span, Uplink uplink) {
    wiring = problem.wiring();
    this.grid = grid;
    this.span = span;
    this.uplink = uplink;
    strides = new int[2 * problem.phaseBits() - 1];
    Arrays.setAll(strides, i -> (i % 2 == 0 ? 1 : -1) << (i / 2));
    batch = new Batch(problem.weights(), 1 + wiring.size(0) * strides.length);
    scorer = new SimdScorer(batch);
    outsideRe = new double[problem.users()][problem.ports()];
    outsideIm = new double[problem.users()][problem.ports()];
    columnRe = new double[problem.ports()];
    columnIm = new double[problem.ports()];
    rowRe = new double[problem.users()];
    rowIm = new double[problem.users()];
  }

  /** Makes the best change of one entry until none gains, and returns whether any did. */
  boolean improve(Whitened channel, Placement at, int chain) {
    span.build(channel, at, chain);
    span.gram.writeTo(uplink.gram);
    uplink.invert();
    batch.setInverse(uplink.errors, uplink.amplitudes);
    for (int k = 0; k < rowRe.length; k++) {
      System.arraycopy(span.channelRe[k], 0, outsideRe[k], 0, columnRe.length);
      System.arraycopy(span.channelIm[k], 0, outsideIm[k], 0, columnRe.length);
      span.project(outsideRe[k], outsideIm[k]);
    }
    int moves = 0;
    for (; moves < 2 * wiring.size(chain); moves++) {
      int count = fill(at, chain);
      scorer.score(count);
      int best = batch.best(count, MARGIN) - 1;
      if (best < 0) {
        break;
      }
      int port = wiring.firstPort(chain) + best / strides.length;
      at.levels[chain][port] = grid.wrap(at.levels[chain][port] + strides[best % strides.length]);
    }
    return moves > 0;
  }

  /** Lists the column as it stands, then every change of one entry, and returns their number. */
  private int fill(Placement at, int chain) {
    double power =
        span.residual(at, chain, columnRe, columnIm) + Span.DEPENDENT * wiring.size(chain);
    for (int k = 0; k < rowRe.length; k++) {
      rowRe[k] = Span.dotRe(columnRe, columnIm, outsideRe[k], outsideIm[k]);
      rowIm[k] = Span.dotIm(columnRe, columnIm, outsideRe[k], outsideIm[k]);
    }
    int count = 0;
    put(count++, 0, 0, 0, power);
    for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
      int level = at.levels[chain][port];
      double outside = 1 - span.covered(port);
      for (int stride : strides) {
        double re = grid.cos(grid.wrap(level + stride)) - grid.cos(level);
        double im = grid.sin(grid.wrap(level + stride)) - grid.sin(level);
        double growth =
            2 * (re * columnRe[port] + im * columnIm[port]) + (re * re + im * im) * outside;
        put(count++, port, re, im, power + growth);
      }
    }
    return count;
  }

  /** Writes the row after one port's entry changes by {@code re + j im}. */
  private void put(int candidate, int port, double re, double im, double power) {
    double scale = 1 / Math.sqrt(power);
    for (int k = 0; k < rowRe.length; k++) {
      batch.re[k][candidate] =
          scale * (rowRe[k] + re * outsideRe[k][port] + im * outsideIm[k][port]);
      batch.im[k][candidate] =
          scale * (rowIm[k] + re * outsideIm[k][port] - im * outsideRe[k][port]);
    }
  }
}
