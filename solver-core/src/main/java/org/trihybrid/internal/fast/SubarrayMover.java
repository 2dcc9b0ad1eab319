package org.trihybrid.internal.fast;

import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.PhaseGrid;

/**
 * Moves a port whose channel h is only a part of its row, beside the rest b. Each point would be
 * turned so that its alignment {@code h N b^H} is positive, which maximises the determinant of
 * {@code I + S G S}. One of the two points with the largest alignments nearly always scores best,
 * so no others are scored.
 */
final class SubarrayMover {
  /** The share of the present point's squared alignment that a rival needs. */
  private static final double ALIGNED = 0.8;

  /** The row that was last tried. */
  final Dense row;

  /** The two best aligned other points, each -1 if there is none worth scoring. */
  int first;

  int second;

  private final @Nullable PhaseGrid grid;
  private final Kernels kernels;
  private final int users;
  private final Candidates candidates;
  private final Exchange exchange;
  private final int[] listed;
  private final Dense rest;
  private final Dense aim;
  private final Dense alignments;

  SubarrayMover(
      Kernels kernels, Candidates candidates, Exchange exchange, @Nullable PhaseGrid grid) {
    this.grid = grid;
    this.kernels = kernels;
    this.candidates = candidates;
    this.exchange = exchange;
    users = candidates.table.rows();
    listed = new int[candidates.table.columns()];
    rest = Dense.padded(1, users);
    row = Dense.padded(1, users);
    aim = Dense.padded(1, users);
    alignments = Dense.padded(1, candidates.table.columns());
  }

  /** Sets b to a row of a matrix less {@code (re + j im) h} for a point. */
  void leave(Dense rows, int index, int point, double re, double im) {
    Dense table = candidates.table;
    for (int k = 0, at = point, from = index * rows.stride; k < users; k++, at += table.stride) {
      rest.re[k] = rows.re[from + k] - (table.re[at] * re - table.im[at] * im);
      rest.im[k] = rows.im[from + k] - (table.re[at] * im + table.im[at] * re);
    }
  }

  /** Aligns all points with the rest, and finds the rivals of the port at this one. */
  void align(int point) {
    kernels.combine(rest, exchange.without, 0, users, 0, users, aim, 0);
    for (int k = 0; k < users; k++) {
      aim.im[k] = -aim.im[k];
    }
    kernels.combine(aim, candidates.table, 0, users, 0, alignments.columns(), alignments, 0);
    long[] open = candidates.openTo(point);
    double own = grid == null ? square(point) : snapped(grid, point);
    double bar = ALIGNED * own + Double.MIN_NORMAL;
    int count = 0;
    for (int word = 0; word < open.length; word++) {
      for (long bits = open[word]; bits != 0; bits &= bits - 1) {
        int other = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        listed[count] = other;
        count += Candidates.isNegative(bar - square(other));
      }
    }
    keepTwo(count, bar);
  }

  private void keepTwo(int count, double bar) {
    first = -1;
    second = -1;
    double best = bar;
    double next = bar;
    for (int i = 0; i < count; i++) {
      double value = square(listed[i]);
      if (grid != null && value > next) {
        value = snapped(grid, listed[i]);
      }
      if (value > best) {
        second = first;
        next = best;
        first = listed[i];
        best = value;
      } else if (value > next) {
        second = listed[i];
        next = value;
      }
    }
  }

  /** Returns what is left of a point's squared alignment when it can turn only to a level. */
  private double snapped(PhaseGrid levels, int point) {
    int level = levels.nearest(real(point), imag(point));
    double kept = real(point) * levels.cos(level) + imag(point) * levels.sin(level);
    return kept * kept;
  }

  /** Returns the real part of a point's alignment. */
  double real(int point) {
    return alignments.re[point];
  }

  /** Returns its imaginary part. */
  double imag(int point) {
    return alignments.im[point];
  }

  /** Returns its squared magnitude. */
  double square(int point) {
    return real(point) * real(point) + imag(point) * imag(point);
  }

  /** Exchanges the row for {@code b + (re + j im) h} if that gains a share of its worth. */
  boolean join(int point, double re, double im, double margin) {
    Dense table = candidates.table;
    for (int k = 0, at = point; k < users; k++, at += table.stride) {
      row.re[k] = rest.re[k] + (table.re[at] * re - table.im[at] * im);
      row.im[k] = rest.im[k] + (table.re[at] * im + table.im[at] * re);
    }
    return exchange.offer(row, margin);
  }
}
