package org.trihybrid.backends.internal.openblas;

import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zgesdd_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACK_COL_MAJOR;

import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.trihybrid.backends.internal.Scale;

/** The polar factor by {@code zgesdd}. */
final class OpenBlasPolar {
  private final int n;
  private final int workSize;
  private final OpenBlasMatrix scaled;
  private final OpenBlasMatrix left;
  private final OpenBlasMatrix rightAdjoint;
  private final DoublePointer values;
  private final DoublePointer work;
  private final DoublePointer reals;
  private final IntPointer integers;

  OpenBlasPolar(int n) {
    this.n = n;
    scaled = OpenBlasMatrix.scratch(n);
    left = OpenBlasMatrix.scratch(n);
    rightAdjoint = OpenBlasMatrix.scratch(n);
    // The sizes that zgesdd documents, and room for the blocked code's panels and reflectors.
    workSize = n * n + 67 * n + 65 * 64;
    values = Memory.realScratch(n);
    work = Memory.realScratch(2L * (workSize + n));
    reals = Memory.realScratch(5L * n * n + 7L * n);
    integers = Memory.integerScratch(8L * n);
  }

  void factor(OpenBlasMatrix a, OpenBlasMatrix unitary) {
    a.copy(Scale.of(a), scaled);
    if (zgesdd() != 0) {
      throw new ArithmeticException("LAPACK's zgesdd did not converge at size " + n);
    }
    Gemm.multiply(left, rightAdjoint, unitary);
  }

  private int zgesdd() {
    return LAPACKE_zgesdd_work(
        LAPACK_COL_MAJOR,
        (byte) 'A',
        n,
        n,
        scaled.pointer,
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
