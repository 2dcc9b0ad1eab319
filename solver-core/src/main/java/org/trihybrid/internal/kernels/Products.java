package org.trihybrid.internal.kernels;

/** The three matrix products, on the kernels. */
final class Products {
  private final Kernels kernels;

  /** The last two shapes of one memory, between which a solver's calls mostly alternate. */
  private Dense adjoint = new Dense(0, 0);

  private Dense other = adjoint;

  Products(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Computes {@code c = a b}. */
  void multiply(Dense a, Dense b, Dense c) {
    kernels.multiply(a, b, 0, c.columns, c);
  }

  /** Computes {@code c = a^H b}. */
  void adjointLeft(Dense a, Dense b, Dense c) {
    kernels.multiplyTransposed(a, -1, b, c.columns, c);
  }

  /** Computes {@code c = a b^H}. The lanes run along the right operand's rows, so it is copied. */
  void adjointRight(Dense a, Dense b, Dense c) {
    if (adjoint.re.length < b.re.length) {
      adjoint = new Dense(/* rows= */ b.columns, /* columns= */ b.rows);
      other = adjoint;
    } else if (adjoint.rows != b.columns || adjoint.columns != b.rows) {
      Dense last = adjoint;
      adjoint =
          other.rows == b.columns && other.columns == b.rows
              ? other
              : last.reshaped(b.columns, b.rows);
      other = last;
    }
    for (int i = 0; i < b.rows; i++) {
      for (int j = 0; j < b.columns; j++) {
        adjoint.set(j, i, b.real(i, j), -b.imag(i, j));
      }
    }
    kernels.multiply(a, adjoint, 0, c.columns, c);
  }
}
