package org.trihybrid.internal.fast;

import org.trihybrid.internal.fast.score.Screen;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Problem;

/**
 * Moves a port whose channel h is only a part of its row, beside the rest b. Each point would be
 * turned so that its alignment {@code h N b^H} is positive, which maximises the determinant of
 * {@code I + S G S}. One of the two points with the largest alignments nearly always scores best,
 * so no others are scored.
 */
final class SubarrayMover {
  /** The share of the present point's squared alignment that a rival needs to gain. */
  static final double ALIGNED = 0.8;

  /** The row that was last tried. */
  final Dense row;

  /** The alignment that was last measured. */
  double real;

  double imag;

  private final Kernels kernels;
  private final int users;
  private final Candidates candidates;
  private final Screen screen;
  private final Exchange exchange;
  private final Dense rest;
  private final Dense image;

  SubarrayMover(Kernels kernels, Problem problem, Candidates candidates, Exchange exchange) {
    this.kernels = kernels;
    this.candidates = candidates;
    this.exchange = exchange;
    screen = candidates.withScreen();
    users = problem.users();
    rest = Dense.padded(1, users);
    row = Dense.padded(1, users);
    image = Dense.padded(1, users);
  }

  /** Sets b to a row of a matrix less {@code (re + j im) h} for a point, and ranks all points. */
  void leave(Dense rows, int index, int point, double re, double im) {
    candidates.add(rows, index, point, -re, -im, rest, 0);
    kernels.combine(rest, exchange.without, 0, users, 0, users, image, 0);
    screen.setImage(0, image.re, 0, image.im, 0, 1);
    screen.align(1, false);
  }

  /**
   * Returns the best aligned point for the port at this one, of those not yet returned, or -1 if
   * that lacks a share of the port's own squared alignment.
   */
  int nextRival(int point, double share) {
    int rival = screen.best(0, 0, point);
    if (rival < 0 || screen.score(0, rival) < share * screen.score(0, point)) {
      return -1;
    }
    screen.drop(0, rival);
    return rival;
  }

  /** Finds a point's alignment exactly, and returns its squared magnitude. */
  double measure(int point) {
    Dense table = candidates.rows;
    double re = 0;
    double im = 0;
    for (int k = 0, at = point * users; k < users; k++, at++) {
      re += table.re[at] * image.re[k] + table.im[at] * image.im[k];
      im += table.im[at] * image.re[k] - table.re[at] * image.im[k];
    }
    real = re;
    imag = im;
    return re * re + im * im;
  }

  /** Exchanges the row for {@code b + (re + j im) h} if that gains a share of its worth. */
  boolean join(int point, double re, double im, double margin) {
    candidates.add(rest, 0, point, re, im, row, 0);
    return exchange.offer(row, margin);
  }
}
