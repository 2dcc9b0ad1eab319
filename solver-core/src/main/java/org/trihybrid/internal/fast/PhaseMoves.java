package org.trihybrid.internal.fast;

import java.util.Arrays;
import org.trihybrid.internal.fast.score.ScoreRule;
import org.trihybrid.internal.fast.score.Scorer;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Trials;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.search.Placement;

/**
 * Improves one chain's discrete phases. Let P project away from the other chains' span. The chain's
 * column f then adds the row {@code f^H P H} to the effective channel, with the noise {@code |P
 * f|^2}. A change of one entry adds a multiple of that port's row of {@code P H}, so the scoring
 * kernel ranks such changes at all ports at once. A column near the others' span gets no credit.
 */
final class PhaseMoves {
  private static final double MARGIN = 1e-4;

  private final Kernels kernels;
  private final Wiring wiring;
  private final PhaseGrid grid;
  private final Span span;
  private final Exchange exchange;
  private final ScoreRule rule;
  private final Scorer scorer;
  private final Trials trials;

  /** The changes of level that are tried: each power of two, either way. */
  private final int[] strides;

  /** P f, and the diagonal of P, on the chain's ports. */
  private final Dense column;

  private final double[] outside;
  private final Dense weights;
  private final Dense shift;
  private final Dense row;
  private int chain;
  private int first;
  private int size;
  private double power;

  PhaseMoves(Kernels kernels, Problem problem, PhaseGrid grid, Span span, Exchange exchange) {
    this.kernels = kernels;
    wiring = problem.wiring();
    this.grid = grid;
    this.span = span;
    this.exchange = exchange;
    strides = new int[2 * problem.phaseBits() - 1];
    Arrays.setAll(strides, i -> (i % 2 == 0 ? 1 : -1) << (i / 2));
    rule = new ScoreRule(problem.weights());
    scorer = new Scorer(kernels, problem.weights(), wiring.size(0));
    trials = scorer.trials;
    column = new Dense(1, wiring.size(0));
    outside = new double[wiring.size(0)];
    weights = new Dense(1, problem.users());
    shift = new Dense(1, problem.ports());
    row = new Dense(1, problem.users());
  }

  /** Makes the best change of one entry until none gains, and returns whether any did. */
  boolean improve(Placement at, int which) {
    chain = which;
    first = wiring.firstPort(chain);
    size = wiring.size(chain);
    leaveOut();
    exchange.takeOut(unitRow(), 0);
    scorer.map(exchange.without, size);
    scorer.mapRest(exchange.without);
    double score = exchange.score();
    int[] levels = at.levels[chain];
    int moves = 0;
    for (; moves < 2 * size; moves++) {
      double bar = rule.toBeat(score, MARGIN);
      int port = -1;
      int change = 0;
      for (int stride : strides) {
        for (int i = 0; i < size; i++) {
          propose(i, levels[first + i], stride);
        }
        scorer.scoreJoined(size);
        int best = scorer.best(size, bar);
        if (best >= 0) {
          port = best;
          change = stride;
          score = scorer.scores[best];
          bar = rule.toBeat(score, 1e-9);
        }
      }
      if (port < 0) {
        break;
      }
      apply(port, levels, change);
    }
    if (moves > 0) {
      exchange.replace(unitRow());
      span.update(at, chain);
    }
    return moves > 0;
  }

  /**
   * Finds P f, P H and f^H P H from the whole span, whose dual basis holds {@code P f / |P f|^2}.
   */
  private void leaveOut() {
    power = 1 / span.inverse.real(chain, chain);
    for (int i = 0; i < size; i++) {
      double re = span.dual.real(chain, first + i);
      double im = span.dual.imag(chain, first + i);
      column.set(0, i, power * re, power * im);
      outside[i] = 1 - span.covered[first + i] + power * (re * re + im * im);
    }
    for (int k = 0; k < row.columns(); k++) {
      double zr = span.combiner.real(chain, k);
      double zi = span.combiner.imag(chain, k);
      trials.rest.set(0, k, power * zr, power * zi);
      for (int i = 0, port = first; i < size; i++, port++) {
        double re = span.channel.real(port, k) - span.projection.real(k, port);
        double im = span.channel.imag(port, k) - span.projection.imag(k, port);
        trials.rows.set(
            k,
            i,
            re + (column.re[i] * zr - column.im[i] * zi),
            im + (column.re[i] * zi + column.im[i] * zr));
      }
    }
  }

  /** Makes candidate i the change of that entry from a level by a stride. */
  private void propose(int i, int level, int stride) {
    int to = grid.wrap(level + stride);
    double re = grid.cos(to) - grid.cos(level);
    double im = grid.sin(to) - grid.sin(level);
    trials.turns.re[i] = re;
    trials.turns.im[i] = -im;
    trials.noise[i] =
        power + 2 * (re * column.re[i] + im * column.im[i]) + (re * re + im * im) * outside[i];
  }

  private void apply(int i, int[] levels, int stride) {
    int port = first + i;
    propose(i, levels[port], stride);
    levels[port] = grid.wrap(levels[port] + stride);
    power = trials.noise[i];
    double re = trials.turns.re[i];
    double im = -trials.turns.im[i];
    // P's column at the port is that axis less its part in the other chains' span.
    double own = 1 / span.inverse.real(chain, chain);
    for (int k = 0; k < row.columns(); k++) {
      double hr = trials.rows.real(k, i);
      double hi = trials.rows.imag(k, i);
      trials.rest.re[k] += re * hr + im * hi;
      trials.rest.im[k] += re * hi - im * hr;
      double fr = span.analog.real(port, k) - (k == chain ? own * span.dual.real(k, port) : 0);
      double fi = span.analog.imag(port, k) - (k == chain ? own * span.dual.imag(k, port) : 0);
      weights.set(0, k, re * fr + im * fi, im * fr - re * fi);
    }
    kernels.combine(weights, span.dual, 0, row.columns(), first, first + size, shift, 0);
    for (int other = 0; other < size; other++) {
      column.re[other] -= shift.re[first + other];
      column.im[other] -= shift.im[first + other];
    }
    column.re[i] += re;
    column.im[i] += im;
    scorer.mapRest(exchange.without);
  }

  /** Returns the chain's row over its noise's amplitude. */
  private Dense unitRow() {
    double scale = 1 / Math.sqrt(power);
    for (int k = 0; k < row.columns(); k++) {
      row.set(0, k, scale * trials.rest.re[k], scale * trials.rest.im[k]);
    }
    return row;
  }
}
