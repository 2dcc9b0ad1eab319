package org.trihybrid.backends.internal.openblas;

import static org.bytedeco.openblas.global.openblas_full.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_full.CblasConjTrans;
import static org.bytedeco.openblas.global.openblas_full.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_full.cblas_zgemm;

import org.bytedeco.javacpp.DoublePointer;

/** Matrix products by {@code zgemm}, on the matrices' own memory. */
final class Gemm {
  private static final DoublePointer ONE = Memory.pointer(Memory.doubles(2).put(0, 1));
  private static final DoublePointer ZERO = Memory.pointer(Memory.doubles(2));

  private Gemm() {}

  static void multiply(OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix c) {
    zgemm(CblasNoTrans, CblasNoTrans, a.columns(), a, b, c);
  }

  static void adjointLeft(OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix c) {
    zgemm(CblasConjTrans, CblasNoTrans, a.rows(), a, b, c);
  }

  static void adjointRight(OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix c) {
    zgemm(CblasNoTrans, CblasConjTrans, a.columns(), a, b, c);
  }

  private static void zgemm(
      int opA, int opB, int k, OpenBlasMatrix a, OpenBlasMatrix b, OpenBlasMatrix c) {
    int m = c.rows();
    int n = c.columns();
    cblas_zgemm(
        CblasColMajor,
        opA,
        opB,
        m,
        n,
        k,
        ONE,
        a.pointer,
        a.rows(),
        b.pointer,
        b.rows(),
        ZERO,
        c.pointer,
        m);
  }
}
