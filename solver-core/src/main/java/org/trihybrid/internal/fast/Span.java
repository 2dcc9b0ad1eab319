package org.trihybrid.internal.fast;

import org.trihybrid.internal.kernels.Cholesky;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Gram;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.search.Placement;

/**
 * The span of a discrete analog precoder's columns. The objective depends on that span alone,
 * through the projection {@code F Z} of the channel, with {@code Z = A^-1 F^H H} and {@code A = F^H
 * F + ridge}. Matrices that are stored transposed have the ports in their SIMD lanes.
 */
final class Span {
  /** The ridge, as a share of a column's power. Less than this outside the others adds nothing. */
  private static final double DEPENDENT = 1e-6;

  /** Rows that come from an ill-conditioned A leave G positive definite under this factor. */
  private static final double DEFINITE = 1 + 1e-9;

  /** F. */
  final Dense analog;

  /** H. */
  final Dense channel;

  /** A^-1. */
  final Dense inverse;

  /** Z. */
  final Dense combiner;

  /** {@code F A^-1}, transposed: each chain's direction away from all the others. */
  final Dense dual;

  /** {@code F Z}, transposed. */
  final Dense projection;

  /** The share of each port's axis that lies inside the span. */
  final double[] covered;

  private final Kernels kernels;
  private final Cholesky cholesky;
  private final Wiring wiring;
  private final PhaseGrid grid;
  private final Dense columns;
  private final Dense square;
  private final Dense projected;
  private final Dense identity;

  Span(Kernels kernels, Problem problem, PhaseGrid grid) {
    this.kernels = kernels;
    this.grid = grid;
    cholesky = new Cholesky(kernels);
    wiring = problem.wiring();
    int users = problem.users();
    analog = new Dense(problem.ports(), users);
    channel = new Dense(problem.ports(), users);
    columns = Dense.padded(users, problem.ports());
    dual = Dense.padded(users, problem.ports());
    projection = Dense.padded(users, problem.ports());
    inverse = new Dense(users, users);
    combiner = new Dense(users, users);
    square = new Dense(users, users);
    projected = new Dense(users, users);
    identity = new Dense(users, users);
    Matrices.identity(1, identity);
    covered = new double[problem.ports()];
  }

  /** Takes a placement's points and phases. */
  void load(Whitened gains, Placement at) {
    gains.select(at.points, channel);
    for (int chain = 0; chain < at.levels.length; chain++) {
      setChain(at, chain);
    }
    project();
  }

  /** Takes one chain's new phases. */
  void update(Placement at, int chain) {
    setChain(at, chain);
    project();
  }

  /** Writes the effective channel's Gram matrix. */
  void writeTo(Gram gram) {
    gram.setProduct(projected, combiner);
    gram.scaleDiagonal(DEFINITE);
  }

  private void setChain(Placement at, int chain) {
    int[] levels = at.levels[chain];
    for (int port = wiring.firstPort(chain), end = wiring.endPort(chain); port < end; port++) {
      double re = grid.cos(levels[port]);
      double im = grid.sin(levels[port]);
      analog.set(port, chain, re, im);
      columns.set(chain, port, re, im);
    }
  }

  private void project() {
    int users = square.rows();
    int ports = covered.length;
    kernels.multiplyTransposed(analog, -1, analog, users, square);
    kernels.multiplyTransposed(analog, -1, channel, users, projected);
    for (int k = 0; k < users; k++) {
      square.set(k, k, square.real(k, k) * (1 + DEPENDENT), 0);
    }
    cholesky.solve(square, projected, combiner);
    cholesky.solve(square, identity, inverse);
    kernels.multiplyTransposed(inverse, 1, columns, ports, dual);
    kernels.multiplyTransposed(combiner, 1, columns, ports, projection);
    for (int port = 0; port < ports; port++) {
      double sum = 0;
      for (int k = 0, at = port; k < users; k++, at += dual.stride) {
        sum += dual.re[at] * columns.re[at] + dual.im[at] * columns.im[at];
      }
      covered[port] = sum;
    }
  }
}
