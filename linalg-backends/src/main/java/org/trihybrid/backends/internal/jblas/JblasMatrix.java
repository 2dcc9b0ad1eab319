package org.trihybrid.backends.internal.jblas;

import org.jblas.ComplexDoubleMatrix;
import org.jspecify.annotations.Nullable;
import org.trihybrid.linalg.Matrix;

/**
 * jblas's column-major complex matrix. Read as real, its data has twice the rows, and the embedding
 * of A times that form of B is that form of A B.
 */
final class JblasMatrix implements Matrix {
  final double[] data;
  private final ComplexDoubleMatrix storage;
  private double @Nullable [] embedding;
  private @Nullable JblasMatrix adjoint;

  JblasMatrix(int rows, int columns) {
    storage = new ComplexDoubleMatrix(rows, columns);
    data = storage.data;
  }

  @Override
  public int rows() {
    return storage.rows;
  }

  @Override
  public int columns() {
    return storage.columns;
  }

  @Override
  public double real(int row, int column) {
    return data[2 * storage.index(row, column)];
  }

  @Override
  public double imag(int row, int column) {
    return data[2 * storage.index(row, column) + 1];
  }

  @Override
  public void set(int row, int column, double real, double imag) {
    int at = 2 * storage.index(row, column);
    data[at] = real;
    data[at + 1] = imag;
  }

  /** Returns the real embedding, in scratch that this matrix owns. */
  double[] embedded() {
    if (embedding == null) {
      embedding = new double[2 * data.length];
    }
    for (int j = 0; j < columns(); j++) {
      for (int i = 0; i < rows(); i++) {
        setBlock(embedding, i, j, real(i, j), imag(i, j));
      }
    }
    return embedding;
  }

  /** Writes the lower triangle of the embedding of this matrix, scaled and read as Hermitian. */
  void embedLower(double scale, double[] target) {
    for (int j = 0; j < columns(); j++) {
      setBlock(target, j, j, scale * real(j, j), 0);
      for (int i = j + 1; i < rows(); i++) {
        setBlock(target, i, j, scale * real(i, j), scale * imag(i, j));
      }
    }
  }

  /** Returns the adjoint, in scratch that this matrix owns. */
  JblasMatrix adjoint() {
    if (adjoint == null) {
      adjoint = new JblasMatrix(/* rows= */ columns(), /* columns= */ rows());
    }
    for (int j = 0; j < columns(); j++) {
      for (int i = 0; i < rows(); i++) {
        adjoint.set(j, i, real(i, j), -imag(i, j));
      }
    }
    return adjoint;
  }

  private void setBlock(double[] target, int row, int column, double re, double im) {
    int height = 2 * rows();
    int at = 2 * (column * height + row);
    target[at] = re;
    target[at + 1] = im;
    target[at + height] = -im;
    target[at + height + 1] = re;
  }
}
