package org.trihybrid.internal.kernels;

import org.jspecify.annotations.Nullable;

/**
 * One small matrix for each subcarrier. The subcarriers of an entry lie side by side, so they fill
 * the SIMD lanes however small the matrix is. A batch may be cut into equal blocks, on each of
 * which a kernel then works alike. Such views share the memory of the batch that they come from.
 */
public final class Batch {
  /** The real parts, with lane s of an entry at {@link #at} plus s. */
  public final double[] re;

  /** The imaginary parts. */
  public final double[] im;

  /** The number of matrices. */
  public final int lanes;

  final int blocks;
  final int rows;
  final int columns;

  /** The distances to the next block, row and column. */
  final int next;

  final int down;
  final int across;

  /** 1, or -1 if the entries are the conjugates of the memory. */
  final double sign;

  // The last view of each kind, since the hot loops ask for the same ones again and again.
  private @Nullable Batch adjoint;
  private @Nullable Batch top;
  private @Nullable Batch byRows;
  private @Nullable Batch byColumns;
  private @Nullable Batch diagonal;

  /** Creates matrices of zeros. */
  public Batch(int rows, int columns, int lanes) {
    this(new Dense(rows, Math.multiplyExact(columns, lanes)), lanes);
  }

  /** Views a matrix whose column {@code j lanes + s} is column j of subcarrier s. */
  public Batch(Dense wide, int lanes) {
    re = wide.re;
    im = wide.im;
    this.lanes = lanes;
    blocks = 1;
    rows = wide.rows;
    columns = wide.columns / lanes;
    next = 0;
    down = wide.stride;
    across = lanes;
    sign = 1;
  }

  private Batch(Batch of, int blocks, int rows, int columns, int next, boolean turned) {
    re = of.re;
    im = of.im;
    lanes = of.lanes;
    this.blocks = blocks;
    this.rows = rows;
    this.columns = columns;
    this.next = next;
    down = turned ? of.across : of.down;
    across = turned ? of.down : of.across;
    sign = turned ? -of.sign : of.sign;
  }

  /** Returns the blocks of a block-diagonal matrix of zeros, stored one below the other. */
  public static Batch blockDiagonal(int blocks, int rows, int columns, int lanes) {
    return new Batch(blocks * rows, columns, lanes).rowBlocks(blocks);
  }

  /** Returns a view of each block's conjugate transpose. A kernel can read it, but not write it. */
  public Batch adjoint() {
    if (adjoint == null) {
      adjoint = new Batch(this, blocks, /* rows= */ columns, /* columns= */ rows, next, true);
    }
    return adjoint;
  }

  /** Returns a view of the first rows. */
  public Batch top(int count) {
    if (top == null || top.rows != count) {
      top = new Batch(this, blocks, count, columns, next, false);
    }
    return top;
  }

  /** Returns a view of whole matrices as blocks that lie one below the other. */
  public Batch rowBlocks(int count) {
    if (byRows == null || byRows.blocks != count) {
      byRows = new Batch(this, count, rows / count, columns, rows / count * down, false);
    }
    return byRows;
  }

  /** Returns a view of whole matrices as blocks that lie side by side. */
  public Batch columnBlocks(int count) {
    if (byColumns == null || byColumns.blocks != count) {
      byColumns = new Batch(this, count, rows, columns / count, columns / count * across, false);
    }
    return byColumns;
  }

  /** Returns a view of the blocks along the diagonal of whole matrices. */
  public Batch diagonalBlocks(int count) {
    if (diagonal == null || diagonal.blocks != count) {
      int step = rows / count * down + columns / count * across;
      diagonal = new Batch(this, count, rows / count, columns / count, step, false);
    }
    return diagonal;
  }

  /** Returns where the first lane of an entry lies. Rows run on from one row block to the next. */
  public int at(int row, int column) {
    return row * down + column * across;
  }

  /** Returns the squared magnitude at a place in the memory. */
  public double square(int at) {
    return re[at] * re[at] + im[at] * im[at];
  }
}
