package org.trihybrid.internal.model;

import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.linalg.Matrix;

/** A users x users Gram matrix, changed one row's outer product at a time. */
public final class Gram {
  private final Kernels kernels;
  private final int size;
  private final Dense entries;
  private final Dense held;

  /** Creates a matrix of zeros. */
  public Gram(Kernels kernels, int size) {
    this.kernels = kernels;
    this.size = size;
    entries = Dense.padded(size, size);
    held = Dense.padded(1, size);
  }

  /** Becomes {@code left^H right}, which must be Hermitian. */
  public void setProduct(Dense left, Dense right) {
    kernels.multiplyTransposed(left, -1, right, size, entries);
  }

  /** Becomes another matrix plus {@code factor row^H row}; the other may be this one. */
  public void setSum(Gram other, double factor, Dense row) {
    kernels.addOuter(other.entries, factor, row, entries);
  }

  /** Takes another matrix's entries. */
  public void copyFrom(Gram other) {
    entries.copyFrom(other.entries);
  }

  /** Multiplies the diagonal by a factor. */
  public void scaleDiagonal(double factor) {
    for (int k = 0; k < size; k++) {
      entries.set(k, k, factor * diagonal(k), 0);
    }
  }

  /** Becomes the Gram matrix under noise that user k joins with this power. */
  public void whiten(int k, double power) {
    double keep = 1 / (1 + power * diagonal(k));
    held.copyRow(0, entries, k);
    setSum(this, -power * keep, held);
    // Row k would cancel at high SNR, and has this exact form.
    for (int j = 0; j < size; j++) {
      entries.set(j, k, keep * held.re[j], -keep * held.im[j]);
      entries.set(k, j, keep * held.re[j], keep * held.im[j]);
    }
  }

  /** Returns a diagonal entry, which rounding cannot take below 0. */
  public double diagonal(int k) {
    return Math.max(0, entries.real(k, k));
  }

  /** Returns the sum of the diagonal. */
  public double trace() {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += diagonal(k);
    }
    return sum;
  }

  /** Writes the lower triangle into a backend's matrix. */
  public void writeTo(Matrix matrix) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.set(i, j, entries.real(i, j), entries.imag(i, j));
      }
    }
  }
}
