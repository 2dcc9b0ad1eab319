package org.trihybrid.backends.internal.ejml;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.svd.SvdImplicitQrDecompose_DDRM;
import org.ejml.dense.row.decomposition.svd.implicitqr.SvdImplicitQrAlgorithm_DDRM;
import org.trihybrid.backends.internal.Pairing;
import org.trihybrid.backends.internal.Ranking;
import org.trihybrid.linalg.Matrix;

/** EJML's real SVD of a complex matrix's embedding, with repeatable exceptional shifts. */
final class EjmlSvd extends SvdImplicitQrDecompose_DDRM {
  private final RepeatableQr iteration = new RepeatableQr();
  private final DMatrixRMaj embedding;
  private final DMatrixRMaj vectors;
  private final int[] order;

  EjmlSvd(int n) {
    super(/* compact= */ true, /* computeU= */ false, /* computeV= */ true, false);
    qralg = iteration;
    embedding = new DMatrixRMaj(2 * n, 2 * n);
    vectors = new DMatrixRMaj(2 * n, 2 * n);
    order = new int[2 * n];
  }

  void rightVectors(Matrix a, Pairing pairing) {
    embed(a);
    iteration.reseed();
    if (!decompose(embedding)) {
      throw new ArithmeticException("EJML's SVD did not converge at size " + a.rows());
    }
    getV(vectors, true);
    Ranking.ascending(getSingularValues(), order);
    int size = order.length;
    for (int rank = 0; rank < size; rank++) {
      System.arraycopy(vectors.data, order[rank] * size, pairing.candidate(rank), 0, size);
    }
  }

  private void embed(Matrix a) {
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++) {
        embedding.unsafe_set(2 * i, 2 * j, a.real(i, j));
        embedding.unsafe_set(2 * i, 2 * j + 1, -a.imag(i, j));
        embedding.unsafe_set(2 * i + 1, 2 * j, a.imag(i, j));
        embedding.unsafe_set(2 * i + 1, 2 * j + 1, a.real(i, j));
      }
    }
  }

  private static final class RepeatableQr extends SvdImplicitQrAlgorithm_DDRM {
    void reseed() {
      rand.setSeed(1);
    }
  }
}
