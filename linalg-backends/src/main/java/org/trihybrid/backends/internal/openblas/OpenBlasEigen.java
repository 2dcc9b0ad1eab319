package org.trihybrid.backends.internal.openblas;

import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zheev_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACKE_zheevd_work;
import static org.bytedeco.openblas.global.openblas_full.LAPACK_COL_MAJOR;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.trihybrid.backends.internal.Scale;

/** A Hermitian eigendecomposition by {@code zheev}, or by {@code zheevd} for larger matrices. */
final class OpenBlasEigen {
  // Up to this size zheevd does not divide, and reaches the same QR iteration by a longer way.
  private static final int LARGEST_UNDIVIDED = 25;
  private static final byte VECTORS = 'V';
  private static final byte LOWER = 'L';

  private final int n;
  private final int workSize;
  private final int realSize;
  private final int integerSize;
  private final OpenBlasMatrix scaled;
  private final DoubleBuffer spectrum;
  private final DoublePointer spectrumPointer;
  private final DoublePointer work;
  private final DoublePointer reals;
  private final IntPointer integers;

  OpenBlasEigen(int n) {
    this.n = n;
    scaled = OpenBlasMatrix.scratch(n);
    // The sizes that zheevd documents, and room for the blocked code's panels and reflectors.
    workSize = n * n + 66 * n + 65 * 64;
    realSize = 1 + 5 * n + 2 * n * n;
    integerSize = 3 + 5 * n;
    spectrum = Memory.doubles(n);
    spectrumPointer = Memory.pointer(spectrum);
    work = Memory.realScratch(2L * (workSize + n));
    reals = Memory.realScratch(realSize);
    integers = Memory.integerScratch(integerSize);
  }

  void decompose(OpenBlasMatrix a, double[] values, OpenBlasMatrix vectors) {
    double scale = Scale.ofHermitian(a);
    a.copyLower(scale, scaled);
    if ((n <= LARGEST_UNDIVIDED ? zheev() : zheevd()) != 0) {
      throw new ArithmeticException("LAPACK's eigendecomposition did not converge at size " + n);
    }
    scaled.copy(vectors);
    for (int j = 0; j < n; j++) {
      values[j] = spectrum.get(j) / scale;
    }
  }

  private int zheev() {
    return LAPACKE_zheev_work(
        LAPACK_COL_MAJOR,
        VECTORS,
        LOWER,
        n,
        scaled.pointer,
        n,
        spectrumPointer,
        work,
        workSize,
        reals);
  }

  private int zheevd() {
    return LAPACKE_zheevd_work(
        LAPACK_COL_MAJOR,
        VECTORS,
        LOWER,
        n,
        scaled.pointer,
        n,
        spectrumPointer,
        work,
        workSize,
        reals,
        realSize,
        integers,
        integerSize);
  }
}
