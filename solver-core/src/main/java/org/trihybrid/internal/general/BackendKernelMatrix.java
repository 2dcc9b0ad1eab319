package org.trihybrid.internal.general;

import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * A matrix that both the backend and the kernels work on. With {@code builtin} nothing is copied.
 */
public final class BackendKernelMatrix {
  /** The backend's. */
  public final Matrix matrix;

  /** The kernels'. */
  public final Dense dense;

  private final boolean twice;

  public BackendKernelMatrix(LinearAlgebra algebra, int rows, int columns) {
    matrix = algebra.create(rows, columns);
    twice = !(matrix instanceof Dense);
    dense = twice ? new Dense(rows, columns) : (Dense) matrix;
  }

  /** Gives the backend what the kernels wrote, and returns its matrix. */
  public Matrix push() {
    for (int row = 0; twice && row < dense.rows(); row++) {
      push(row);
    }
    return matrix;
  }

  /** Does that for one row. */
  void push(int row) {
    for (int column = 0; twice && column < dense.columns(); column++) {
      matrix.set(row, column, dense.real(row, column), dense.imag(row, column));
    }
  }

  /** Gives the kernels what the backend wrote, and returns their matrix. */
  public Dense pull() {
    if (twice) {
      Matrices.scale(matrix, 1, dense);
    }
    return dense;
  }
}
