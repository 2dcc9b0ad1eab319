package org.trihybrid.internal.kernels;

/** The kernels in plain Java: the twin of the SIMD path, and what runs without it. */
class ScalarKernels implements Kernels {
  static final Kernels TWIN = new ScalarKernels();

  private static final SwarmKernels SWARMS = new ScalarSwarms();
  private static final ScreenKernels SCREENS = new ScalarScreens();
  private static final SieveKernels SIEVES = new ScalarSieves();

  @Override
  public ScreenKernels screen(long terms) {
    return SCREENS;
  }

  @Override
  public SwarmKernels swarm(long terms) {
    return SWARMS;
  }

  @Override
  public SieveKernels sieve(long terms) {
    return SIEVES;
  }

  @Override
  public int bits() {
    return Double.SIZE;
  }

  @Override
  public void multiply(Dense a, Dense b, int from, int to, Dense c) {
    blocks(a, false, 1, b, from, to, false, c);
  }

  @Override
  public void multiplyTransposed(Dense a, double sign, Dense b, int columns, Dense c) {
    boolean half = c.hasHalf(a, sign, b, columns);
    blocks(a, true, sign, b, 0, columns, half, c);
    if (half) {
      c.mirror();
    }
  }

  /**
   * Computes c in blocks of 2 x 2, whose sums stay in registers. The left operand's entry (i, k)
   * lies at {@code i down + k across}. At an odd edge a block repeats its row or column.
   */
  private static void blocks(
      Dense a, boolean transposed, double sign, Dense b, int from, int to, boolean half, Dense c) {
    int down = transposed ? 1 : a.stride;
    int across = transposed ? a.stride : 1;
    for (int i = 0; i < c.rows; i += 2) {
      int below = Math.min(i + 1, c.rows - 1);
      for (int j = from; j < (half ? below + 1 : to); j += 2) {
        block(a, down, across, sign, b, i, below, j, c, Math.min(j + 1, to - 1));
      }
    }
  }

  private static void block(
      Dense a,
      int down,
      int across,
      double sign,
      Dense b,
      int i0,
      int i1,
      int j0,
      Dense c,
      int j1) {
    double r00 = 0;
    double m00 = 0;
    double r10 = 0;
    double m10 = 0;
    double r01 = 0;
    double m01 = 0;
    double r11 = 0;
    double m11 = 0;
    // Short jobs run on C1, which would fetch the fields again in each round.
    double[] ar = a.re;
    double[] ai = a.im;
    double[] br = b.re;
    double[] bi = b.im;
    int below = (i1 - i0) * down;
    int beside = j1 - j0;
    int stride = b.stride;
    for (int k = b.rows, left = i0 * down, right = j0;
        k > 0;
        k--, left += across, right += stride) {
      double ar0 = ar[left];
      double ai0 = ai[left];
      double ar1 = ar[left + below];
      double ai1 = ai[left + below];
      double br0 = br[right];
      double bi0 = bi[right] * sign;
      double br1 = br[right + beside];
      double bi1 = bi[right + beside] * sign;
      r00 += br0 * ar0 - bi0 * ai0;
      m00 += bi0 * ar0 + br0 * ai0;
      r10 += br0 * ar1 - bi0 * ai1;
      m10 += bi0 * ar1 + br0 * ai1;
      r01 += br1 * ar0 - bi1 * ai0;
      m01 += bi1 * ar0 + br1 * ai0;
      r11 += br1 * ar1 - bi1 * ai1;
      m11 += bi1 * ar1 + br1 * ai1;
    }
    // conj(a) b = conj(a conj(b)).
    c.set(i0, j0, r00, m00 * sign);
    c.set(i1, j0, r10, m10 * sign);
    c.set(i0, j1, r01, m01 * sign);
    c.set(i1, j1, r11, m11 * sign);
  }

  @Override
  public void combine(
      Dense weights, Dense b, int first, int end, int from, int to, Dense c, int row) {
    for (int j0 = from; j0 < to; j0 += 2) {
      int j1 = Math.min(j0 + 1, to - 1);
      double r0 = 0;
      double m0 = 0;
      double r1 = 0;
      double m1 = 0;
      for (int k = first; k < end; k++) {
        double wr = weights.re[k];
        double wi = weights.im[k];
        double br0 = b.re[k * b.stride + j0];
        double bi0 = b.im[k * b.stride + j0];
        double br1 = b.re[k * b.stride + j1];
        double bi1 = b.im[k * b.stride + j1];
        r0 += br0 * wr - bi0 * wi;
        m0 += bi0 * wr + br0 * wi;
        r1 += br1 * wr - bi1 * wi;
        m1 += bi1 * wr + br1 * wi;
      }
      c.set(row, j0, r0, m0);
      c.set(row, j1, r1, m1);
    }
  }

  @Override
  public void addOuter(Dense a, double factor, Dense u, Dense c) {
    for (int i = 0; i < c.rows; i++) {
      double wr = factor * u.re[i];
      double wi = factor * u.im[i];
      for (int j = 0, at = i * c.stride; j < c.columns; j++, at++) {
        double ur = u.re[j];
        double ui = u.im[j];
        c.re[at] = a.re[at] + (ur * wr + ui * wi);
        c.im[at] = a.im[at] + (ui * wr - ur * wi);
      }
    }
  }

  @Override
  public double dot(int n, double[] a, double[] b, double[] partial) {
    for (int lane = 0; lane < WIDTH; lane += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = lane; i < (n & -WIDTH); i += WIDTH) {
        s0 += a[i] * b[i];
        s1 += a[i + 1] * b[i + 1];
        s2 += a[i + 2] * b[i + 2];
        s3 += a[i + 3] * b[i + 3];
      }
      partial[lane] = s0;
      partial[lane + 1] = s1;
      partial[lane + 2] = s2;
      partial[lane + 3] = s3;
    }
    return endDot(n, a, b, partial);
  }

  /** Adds up the partial sums, and then the entries that fill no whole vector. */
  static double endDot(int n, double[] a, double[] b, double[] partial) {
    double sum =
        ((partial[0] + partial[1]) + (partial[2] + partial[3]))
            + ((partial[4] + partial[5]) + (partial[6] + partial[7]));
    for (int i = n & -WIDTH; i < n; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  public void energies(Trials trials, int count) {
    Dense rows = trials.rows;
    Dense images = trials.images;
    for (int candidate = 0; candidate < count; candidate++) {
      double d = 1;
      for (int k = 0, at = candidate; k < rows.rows; k++, at += rows.stride) {
        double vr = images.re[at];
        double vi = images.im[at];
        d += vr * rows.re[at] + vi * rows.im[at];
        trials.energy[at] = vr * vr + vi * vi;
      }
      trials.inverse[candidate] = 1 / d;
    }
  }

  @Override
  public void joinedEnergies(Trials trials, int count) {
    Dense rows = trials.rows;
    Dense images = trials.images;
    for (int candidate = 0; candidate < count; candidate++) {
      double tr = trials.turns.re[candidate];
      double ti = trials.turns.im[candidate];
      double d = trials.noise[candidate];
      for (int k = 0, at = candidate; k < rows.rows; k++, at += rows.stride) {
        double rr = (rows.re[at] * tr - rows.im[at] * ti) + trials.rest.re[k];
        double ri = (rows.im[at] * tr + rows.re[at] * ti) + trials.rest.im[k];
        double vr = (images.re[at] * tr - images.im[at] * ti) + trials.restImage.re[k];
        double vi = (images.im[at] * tr + images.re[at] * ti) + trials.restImage.im[k];
        d += vr * rr + vi * ri;
        trials.energy[at] = vr * vr + vi * vi;
      }
      trials.inverse[candidate] = 1 / d;
    }
  }

  @Override
  public void multiplyFactors(Trials trials, int first, int end, int count, double[] products) {
    int stride = trials.rows.stride;
    for (int candidate = 0; candidate < count; candidate++) {
      double inverse = trials.inverse[candidate];
      double product = 1;
      for (int k = first; k < end; k++) {
        double share = trials.energy[k * stride + candidate] * trials.scales[k] * inverse;
        product *= Math.abs(share - 1) + FLOOR;
      }
      products[candidate] = product;
    }
  }

  @Override
  public void multiplyEach(Batch a, Batch b, boolean hermitian, Batch c) {
    ScalarBatches.multiply(a, b, hermitian, c);
  }

  @Override
  public void whitenEach(Batch a, double shift, double floor, Batch root) {
    ScalarBatches.whiten(a, shift, floor, root);
  }
}
