package org.trihybrid.backends.internal.ejml;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.decompose.hessenberg.TridiagonalDecompositionHouseholder_ZDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;
import org.trihybrid.backends.internal.Ranking;
import org.trihybrid.backends.internal.Scale;

/**
 * A Hermitian eigendecomposition from EJML's parts, with no doubling of the size: A = Q T Q^H with
 * T tridiagonal, T = D S D^H with phases D and S real, and S = Z diag(values) Z^T.
 */
final class EjmlEigen {
  // Beside a largest entry of 1 this is far below rounding error.
  private static final double NEGLIGIBLE = 1e-30;

  private final TridiagonalDecompositionHouseholder_ZDRM householder =
      new TridiagonalDecompositionHouseholder_ZDRM();
  private final RepeatableHelper helper = new RepeatableHelper();
  private final SymmetricQrAlgorithm_DDRM qr = new SymmetricQrAlgorithm_DDRM(helper);
  private final int n;
  private final ZMatrixRMaj work;
  private final ZMatrixRMaj reflections;
  private final DMatrixRMaj rotations;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final double[] phases;
  private final int[] order;

  EjmlEigen(int n) {
    this.n = n;
    work = new ZMatrixRMaj(n, n);
    reflections = new ZMatrixRMaj(n, n);
    rotations = new DMatrixRMaj(n, n);
    diagonal = new double[n];
    offDiagonal = new double[n];
    phases = new double[2 * n];
    order = new int[n];
    if (n == 2) {
      // EJML leaves its scratch too short when the first size that it sees is 2.
      householder.init(new ZMatrixRMaj(3, 3));
    }
    qr.setFastEigenvalues(false);
  }

  void decompose(EjmlMatrix a, double[] values, EjmlMatrix vectors) {
    double scale = Scale.ofHermitian(a);
    a.copyHermitian(scale, work);
    tridiagonalise();
    makeReal(householder.getQT());
    iterate();
    Ranking.ascending(diagonal, order);
    for (int j = 0; j < n; j++) {
      values[j] = diagonal[order[j]] / scale;
      for (int i = 0; i < n; i++) {
        double z = rotations.unsafe_get(order[j], i);
        work.set(i, j, z * phases[2 * i], z * phases[2 * i + 1]);
      }
    }
    CommonOps_ZDRM.mult(reflections, work, vectors.storage);
  }

  /** Drops negligible entries first: EJML's reflections are not unitary if a square underflows. */
  private void tridiagonalise() {
    for (int i = 0; i < work.data.length; i++) {
      if (Math.abs(work.data[i]) < NEGLIGIBLE) {
        work.data[i] = 0;
      }
    }
    householder.decompose(work);
    householder.getQ(reflections, false);
    double squares = 0;
    for (double part : reflections.data) {
      squares += part * part;
    }
    if (!(Math.abs(squares - n) < 1e-11 * n)) {
      throw new ArithmeticException("EJML's reflections underflowed at size " + n);
    }
  }

  /** Finds S and D from T's diagonal and superdiagonal t: d[i+1] = d[i] conj(t[i]) / |t[i]|. */
  private void makeReal(ZMatrixRMaj tridiagonal) {
    phases[0] = 1;
    for (int i = 0; i < n; i++) {
      diagonal[i] = tridiagonal.getReal(i, i);
    }
    for (int i = 0; i + 1 < n; i++) {
      double re = tridiagonal.getReal(i, i + 1);
      double im = tridiagonal.getImag(i, i + 1);
      double size = Math.sqrt(re * re + im * im);
      boolean split = size < NEGLIGIBLE;
      offDiagonal[i] = split ? 0 : size;
      phases[2 * i + 2] = split ? 1 : (phases[2 * i] * re + phases[2 * i + 1] * im) / size;
      phases[2 * i + 3] = split ? 0 : (phases[2 * i + 1] * re - phases[2 * i] * im) / size;
    }
  }

  private void iterate() {
    CommonOps_DDRM.setIdentity(rotations);
    helper.reseed();
    helper.init(diagonal, offDiagonal, n);
    helper.setQ(rotations);
    if (!qr.process(-1, null, null)) {
      throw new ArithmeticException("EJML's QR iteration did not converge at size " + n);
    }
  }

  /** EJML draws its exceptional shifts from a generator that outlives a decomposition. */
  private static final class RepeatableHelper extends SymmetricQREigenHelper_DDRM {
    void reseed() {
      rand.setSeed(1);
    }
  }
}
