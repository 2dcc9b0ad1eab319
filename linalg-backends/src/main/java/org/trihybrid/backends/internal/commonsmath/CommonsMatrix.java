package org.trihybrid.backends.internal.commonsmath;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.jspecify.annotations.Nullable;
import org.trihybrid.linalg.Matrix;

/**
 * A complex matrix as a real one of twice the height: row 2i has the real parts of row i, and row
 * 2i + 1 the imaginary parts. The embedding of A times this form of B is this form of A B.
 */
final class CommonsMatrix implements Matrix {
  final Array2DRowRealMatrix storage;
  private final double[][] data;
  private final int columns;
  private @Nullable Array2DRowRealMatrix embedding;
  private @Nullable Array2DRowRealMatrix adjointEmbedding;
  private @Nullable CommonsMatrix adjoint;

  CommonsMatrix(int rows, int columns) {
    this.columns = columns;
    storage = new Array2DRowRealMatrix(2 * rows, columns);
    data = storage.getDataRef();
  }

  @Override
  public int rows() {
    return data.length / 2;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public double real(int row, int column) {
    return data[2 * row][column];
  }

  @Override
  public double imag(int row, int column) {
    return data[2 * row + 1][column];
  }

  @Override
  public void set(int row, int column, double real, double imag) {
    data[2 * row][column] = real;
    data[2 * row + 1][column] = imag;
  }

  /** Takes over the rows of a result that the library allocated. */
  void adopt(double[][] rows) {
    System.arraycopy(rows, 0, data, 0, data.length);
  }

  /** Returns the real embedding, in scratch that this matrix owns. */
  Array2DRowRealMatrix embedded() {
    Array2DRowRealMatrix target = embeddingScratch();
    double[][] blocks = target.getDataRef();
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns; j++) {
        setBlock(blocks, i, j, real(i, j), imag(i, j));
      }
    }
    return target;
  }

  /** Returns the embedding of the scaled Hermitian matrix that the lower triangle stands for. */
  Array2DRowRealMatrix embeddedHermitian(double scale) {
    Array2DRowRealMatrix target = embeddingScratch();
    double[][] blocks = target.getDataRef();
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j < i; j++) {
        setBlock(blocks, i, j, scale * real(i, j), scale * imag(i, j));
        setBlock(blocks, j, i, scale * real(i, j), -scale * imag(i, j));
      }
      setBlock(blocks, i, i, scale * real(i, i), 0);
    }
    return target;
  }

  /** Returns the adjoint's embedding, in scratch that this matrix owns. */
  Array2DRowRealMatrix embeddedAdjoint() {
    if (adjointEmbedding == null) {
      adjointEmbedding = new Array2DRowRealMatrix(2 * columns, data.length);
    }
    double[][] blocks = adjointEmbedding.getDataRef();
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows(); i++) {
        setBlock(blocks, j, i, real(i, j), -imag(i, j));
      }
    }
    return adjointEmbedding;
  }

  /** Returns the adjoint, in scratch that this matrix owns. */
  CommonsMatrix adjoint() {
    if (adjoint == null) {
      adjoint = new CommonsMatrix(/* rows= */ columns, /* columns= */ rows());
    }
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows(); i++) {
        adjoint.set(j, i, real(i, j), -imag(i, j));
      }
    }
    return adjoint;
  }

  private Array2DRowRealMatrix embeddingScratch() {
    if (embedding == null) {
      embedding = new Array2DRowRealMatrix(data.length, 2 * columns);
    }
    return embedding;
  }

  private static void setBlock(double[][] blocks, int row, int column, double re, double im) {
    blocks[2 * row][2 * column] = re;
    blocks[2 * row][2 * column + 1] = -im;
    blocks[2 * row + 1][2 * column] = im;
    blocks[2 * row + 1][2 * column + 1] = re;
  }
}
