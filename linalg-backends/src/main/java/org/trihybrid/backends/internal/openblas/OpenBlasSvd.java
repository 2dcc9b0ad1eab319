package org.trihybrid.backends.internal.openblas;

import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zgesdd_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACK_COL_MAJOR;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.trihybrid.linalg.Matrix;

/** Right singular vectors by {@code zgesdd}. */
final class OpenBlasSvd {
  private final int n;
  private final int workSize;
  private final OpenBlasMatrix input;
  private final OpenBlasMatrix left;
  private final OpenBlasMatrix rightAdjoint;
  private final DoublePointer values;
  private final DoublePointer work;
  private final DoublePointer reals;
  private final IntPointer integers;

  OpenBlasSvd(int n) {
    this.n = n;
    input = OpenBlasMatrix.scratch(n);
    left = OpenBlasMatrix.scratch(n);
    rightAdjoint = OpenBlasMatrix.scratch(n);
    // The sizes that zgesdd documents, and room for the blocked code's panels and reflectors.
    workSize = n * n + 67 * n + 65 * 64;
    values = Memory.realScratch(n);
    work = Memory.realScratch(2L * (workSize + n));
    reals = Memory.realScratch(5L * n * n + 7L * n);
    integers = Memory.integerScratch(8L * n);
  }

  /** Writes the vectors in ascending order of value, which is the reverse of LAPACK's. */
  void rightVectors(Matrix a, Matrix vectors) {
    ((OpenBlasMatrix) a).copy(input);
    if (zgesdd() != 0) {
      throw new ArithmeticException("LAPACK's zgesdd did not converge at size " + n);
    }
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        vectors.set(i, n - 1 - j, rightAdjoint.real(j, i), -rightAdjoint.imag(j, i));
      }
    }
  }

  private int zgesdd() {
    return LAPACKE_zgesdd_work(
        LAPACK_COL_MAJOR,
        (byte) 'A',
        n,
        n,
        input.pointer,
        n,
        values,
        left.pointer,
        n,
        rightAdjoint.pointer,
        n,
        work,
        workSize,
        reals,
        integers);
  }
}
