package org.trihybrid.internal.model;

import java.util.Arrays;
import org.trihybrid.linalg.Matrix;

/** The lower triangle of a users x users Gram matrix, changed one row's outer product at a time. */
public final class Gram {
  private final int size;
  private final double[] re;
  private final double[] im;
  private final double[] heldRe;
  private final double[] heldIm;

  /** Creates a matrix of zeros. */
  public Gram(int size) {
    this.size = size;
    re = new double[size * size];
    im = new double[size * size];
    heldRe = new double[size];
    heldIm = new double[size];
  }

  /** Sets every entry to 0. */
  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }

  /** Takes another matrix's entries. */
  public void copyFrom(Gram other) {
    System.arraycopy(other.re, 0, re, 0, re.length);
    System.arraycopy(other.im, 0, im, 0, im.length);
  }

  /** Adds {@code factor row^H row}. */
  public void addRow(double[] rowRe, double[] rowIm, double factor) {
    for (int i = 0; i < size; i++) {
      double ar = factor * rowRe[i];
      double ai = factor * rowIm[i];
      for (int j = 0; j <= i; j++) {
        re[i * size + j] += ar * rowRe[j] + ai * rowIm[j];
        im[i * size + j] += ar * rowIm[j] - ai * rowRe[j];
      }
    }
  }

  /** Becomes the Gram matrix under noise that user k joins with this power. */
  public void whiten(int k, double power) {
    double keep = 1 / (1 + power * diagonal(k));
    for (int j = 0; j < size; j++) {
      heldRe[j] = re[place(k, j)];
      heldIm[j] = j < k ? im[place(k, j)] : -im[place(k, j)];
    }
    addRow(heldRe, heldIm, -power * keep);
    // Row k would cancel at high SNR, and has this exact form.
    for (int j = 0; j < size; j++) {
      re[place(k, j)] = keep * heldRe[j];
      im[place(k, j)] = keep * (j < k ? heldIm[j] : -heldIm[j]);
    }
  }

  private int place(int i, int j) {
    return Math.max(i, j) * size + Math.min(i, j);
  }

  /** Returns a diagonal entry, which rounding cannot take below 0. */
  public double diagonal(int k) {
    return Math.max(0, re[k * size + k]);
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
        matrix.set(i, j, re[i * size + j], im[i * size + j]);
      }
    }
  }
}
