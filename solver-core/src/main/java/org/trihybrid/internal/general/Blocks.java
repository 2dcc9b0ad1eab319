package org.trihybrid.internal.general;

import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** The eigenvectors of a user's diagonal block, on one subcarrier. */
final class Blocks {
  /** The eigenvalues, which ascend. */
  final double[] values;

  /** The eigenvectors, as columns. */
  final Matrix vectors;

  private final LinearAlgebra algebra;
  private final Matrix block;

  Blocks(LinearAlgebra algebra, int size) {
    this.algebra = algebra;
    values = new double[size];
    block = algebra.create(size, size);
    vectors = Matrices.identity(1, algebra.create(size, size));
  }

  /** Decomposes a block of Hermitian matrices. */
  void decompose(Batch matrices, int user, int lane) {
    int first = user * values.length;
    if (values.length == 1) {
      values[0] = matrices.re[matrices.at(first, first) + lane];
      return;
    }
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j <= i; j++) {
        int at = matrices.at(first + i, first + j) + lane;
        block.set(i, j, matrices.re[at], matrices.im[at]);
      }
    }
    algebra.eigen(block, values, vectors);
  }

  /**
   * Makes each vector's first entry real, since the backends differ in the phase that they give it.
   */
  private void fixPhases() {
    for (int j = 0; values.length > 1 && j < values.length; j++) {
      double modulus = Math.sqrt(Matrices.square(vectors, 0, j));
      double cos = modulus > 1e-100 ? vectors.real(0, j) / modulus : 1;
      double sin = modulus > 1e-100 ? vectors.imag(0, j) / modulus : 0;
      for (int i = 0; i < values.length; i++) {
        double re = vectors.real(i, j);
        double im = vectors.imag(i, j);
        vectors.set(i, j, re * cos + im * sin, im * cos - re * sin);
      }
    }
  }

  /** Gives each user's streams its strongest directions of G, with a power in all by its share. */
  void start(BandUplink uplink, double[] shares, double power) {
    int lanes = uplink.gram.lanes;
    int streams = uplink.shape.columns() / lanes;
    double total = Matrices.sum(shares) * streams;
    for (int user = 0; user < shares.length; user++) {
      double amplitude = Math.sqrt(power * shares[user] / total);
      for (int lane = 0; lane < lanes; lane++) {
        decompose(uplink.gram, user, lane);
        fixPhases();
        for (int i = 0; i < values.length; i++) {
          for (int d = 0, j = values.length - 1; d < streams; d++, j--) {
            uplink.shape.set(
                user * values.length + i,
                d * lanes + lane,
                amplitude * vectors.real(i, j),
                amplitude * vectors.imag(i, j));
          }
        }
      }
    }
    uplink.reshaped();
  }
}
