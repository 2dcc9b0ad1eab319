package org.trihybrid.internal.kernels;

/**
 * The kernels on batches. A vector's worth of lanes or more go to the SIMD twin, whose last vector
 * ends at the last lane, and so may compute some lanes a second time.
 */
@Lanewise
final class ScalarBatches {
  private static final int STEP = 1;

  private ScalarBatches() {}

  static void multiply(Batch a, Batch b, boolean hermitian, Batch c) {
    for (int first = 0; first < c.lanes; first += STEP) {
      int lane = Math.min(first, c.lanes - STEP);
      if (a.columns == 1) {
        outer(a, b, c, lane);
      } else {
        inner(a, b, hermitian, c, lane);
      }
    }
  }

  /** Multiplies columns by rows, as a diagonal matrix's blocks of one entry need. */
  private static void outer(Batch a, Batch b, Batch c, int lane) {
    // The inner loop takes the longer way through each block.
    boolean wide = c.columns >= c.rows;
    Batch held = wide ? a : b;
    Batch run = wide ? b : a;
    double[] runRe = run.re;
    double[] runIm = run.im;
    double[] cr = c.re;
    double[] ci = c.im;
    int lines = wide ? c.rows : c.columns;
    int step = wide ? c.across : c.down;
    int runStep = wide ? b.across : a.down;
    int length = (wide ? c.columns : c.rows) * step;
    double heldSign = held.sign;
    double sign = run.sign;
    for (int block = 0, i = 0; block != c.blocks; ) {
      int one = block * held.next + i * (wide ? a.down : b.across) + lane;
      double ar = held.re[one];
      double ai = held.im[one] * heldSign;
      int other = block * run.next + lane;
      int to = block * c.next + i * (wide ? c.down : c.across) + lane;
      for (int end = to + length; to != end; to += step, other += runStep) {
        double br = runRe[other];
        double bi = runIm[other] * sign;
        cr[to] = ar * br - ai * bi;
        ci[to] = ar * bi + ai * br;
      }
      if (++i == lines) {
        i = 0;
        block++;
      }
    }
  }

  /** Computes two columns at a time. At an odd edge the second repeats the first. */
  private static void inner(Batch a, Batch b, boolean hermitian, Batch c, int lane) {
    double[] ar = a.re;
    double[] ai = a.im;
    double[] br = b.re;
    double[] bi = b.im;
    int across = a.across;
    int down = b.down;
    int length = a.columns * across;
    double both = a.sign * b.sign;
    double sign = b.sign;
    for (int block = 0, i = 0, j = 0; block != c.blocks; ) {
      int last = hermitian ? i : c.columns - 1;
      int second = Math.min(j + 1, last);
      int left = block * a.next + i * a.down + lane;
      int right = block * b.next + j * b.across + lane;
      int beside = (second - j) * b.across;
      double re0 = 0;
      double im0 = 0;
      double re1 = 0;
      double im1 = 0;
      for (int end = left + length; left != end; left += across, right += down) {
        double x = ar[left];
        double y = ai[left] * both;
        double re = br[right];
        double im = bi[right];
        re0 += x * re - y * im;
        im0 += x * im + y * re;
        re = br[right + beside];
        im = bi[right + beside];
        re1 += x * re - y * im;
        im1 += x * im + y * re;
      }
      im0 *= sign;
      im1 *= sign;
      int to = block * c.next + lane;
      if (hermitian) {
        c.re[to + c.at(j, i)] = re0;
        c.im[to + c.at(j, i)] = -im0;
        c.re[to + c.at(second, i)] = re1;
        c.im[to + c.at(second, i)] = -im1;
      }
      c.re[to + c.at(i, j)] = re0;
      c.im[to + c.at(i, j)] = im0;
      c.re[to + c.at(i, second)] = re1;
      c.im[to + c.at(i, second)] = im1;
      j += 2;
      if (second == last) {
        j = 0;
        if (++i == c.rows) {
          i = 0;
          block++;
        }
      }
    }
  }

  static void whiten(Batch a, double shift, double floor, Batch root) {
    for (int block = 0; block < a.blocks; block++) {
      for (int first = 0; first < a.lanes; first += STEP) {
        int lane = Math.min(first, a.lanes - STEP);
        factorise(a, block * a.next + lane, shift, floor, root, block * root.next + lane);
        invert(root, block * root.next + lane);
      }
    }
  }

  /** Writes the Cholesky factor, with the inverses of its diagonal entries. */
  private static void factorise(Batch a, int from, double shift, double floor, Batch l, int to) {
    double[] lr = l.re;
    double[] li = l.im;
    int across = l.across;
    for (int i = 0; i < a.rows; i++) {
      double pivot = a.re[from + a.at(i, i)] + shift;
      for (int j = 0; j < i; j++) {
        double re = a.re[from + a.at(i, j)];
        double im = a.im[from + a.at(i, j)];
        int own = to + i * l.down;
        int other = to + j * l.down;
        for (int end = own + j * across; own != end; own += across, other += across) {
          re -= lr[own] * lr[other] + li[own] * li[other];
          im -= li[own] * lr[other] - lr[own] * li[other];
        }
        re *= lr[other];
        im *= lr[other];
        lr[own] = re;
        li[own] = im;
        pivot -= re * re + im * im;
      }
      lr[to + l.at(i, i)] = 1 / Math.sqrt(Math.max(pivot, floor));
    }
  }

  private static void invert(Batch l, int to) {
    double[] lr = l.re;
    double[] li = l.im;
    for (int i = 1; i < l.rows; i++) {
      int end = to + l.at(i, i);
      for (int j = 0; j < i; j++) {
        int at = to + l.at(i, j);
        double re = 0;
        double im = 0;
        for (int own = at, other = to + l.at(j, j); own != end; own += l.across, other += l.down) {
          re -= lr[own] * lr[other] - li[own] * li[other];
          im -= lr[own] * li[other] + li[own] * lr[other];
        }
        lr[at] = re * lr[end];
        li[at] = im * lr[end];
      }
    }
  }
}
