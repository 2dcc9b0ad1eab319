package org.trihybrid.backends.internal.jblas;

import org.jblas.NativeBlas;
import org.trihybrid.backends.internal.Pairing;
import org.trihybrid.backends.internal.Scale;

/** A Hermitian eigendecomposition by {@code dsyevd} on the embedding: jblas has no zheev. */
final class JblasEigen {
  private final int size;
  private final double[] embedding;
  private final double[] doubled;
  private final double[] work;
  private final int[] indices;
  private final Pairing pairing;

  JblasEigen(int n) {
    size = 2 * n;
    embedding = new double[size * size];
    doubled = new double[size];
    work = new double[1 + 6 * size + 2 * size * size];
    indices = new int[3 + 5 * size];
    pairing = new Pairing(n);
  }

  void decompose(JblasMatrix a, double[] values, JblasMatrix vectors) {
    double scale = Scale.ofHermitian(a);
    a.embedLower(scale, embedding);
    if (dsyevd() != 0) {
      throw new ArithmeticException("LAPACK's dsyevd did not converge at size " + size);
    }
    for (int rank = 0; rank < size; rank++) {
      System.arraycopy(embedding, rank * size, pairing.candidate(rank), 0, size);
    }
    pairing.extract(vectors);
    for (int j = 0; j < values.length; j++) {
      values[j] = doubled[pairing.source(j)] / scale;
    }
  }

  private int dsyevd() {
    int reals = work.length;
    int ints = indices.length;
    synchronized (NativeCode.LOCK) {
      return NativeBlas.dsyevd(
          'V', 'L', size, embedding, 0, size, doubled, 0, work, 0, reals, indices, 0, ints);
    }
  }
}
