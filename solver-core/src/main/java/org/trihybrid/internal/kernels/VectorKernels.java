package org.trihybrid.internal.kernels;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, operation for operation as in {@link ScalarKernels}. No vector is
 * passed to or from a method here, because one that the compiler did not inline would be boxed.
 * Some short loops end on an offset and not on a count, which keeps C2 from splitting them in
 * three.
 *
 * <p>In the products each sum has a zero of its own, and is the argument of an operation and not
 * its receiver. Otherwise C2 boxes some sums in about one JVM of ten, which then runs them ten
 * times slower.
 */
final class VectorKernels implements Kernels {
  /** A species wider than the JVM's preferred one would be emulated, a hundred times slower. */
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > WIDTH
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  /** A cast to this tells C2 a vector's class late in a large method, where it could lose that. */
  private static final Class<? extends DoubleVector> EXACT =
      SPECIES.vectorType().asSubclass(DoubleVector.class);

  /** On x86, Java 17 does not compile a comparison of two lanes. */
  private static final SwarmKernels SWARMS = LANES > 2 ? new VectorSwarms() : new ScalarSwarms();

  private static final SieveKernels SIEVES = LANES > 2 ? new VectorSieves() : new ScalarSieves();
  private static final ScreenKernels SCREENS = new VectorScreens();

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
    return SPECIES.vectorBitSize();
  }

  @Override
  public void multiply(Dense a, Dense b, int from, int to, Dense c) {
    int i = 0;
    for (; takesFour(i, c); i += 4) {
      fourRows(a, Math.min(i, c.rows - 4), b, from, to, c);
    }
    for (; i < c.rows; i++) {
      oneRow(a, false, 1, b, from, to, c, i);
    }
  }

  @Override
  public void multiplyTransposed(Dense a, double sign, Dense b, int columns, Dense c) {
    boolean half = c.hasHalf(a, sign, b, columns);
    int i = 0;
    for (; takesFour(i, c); i += 4) {
      fourColumns(
          a, Math.min(i, c.rows - 4), sign, b, half ? Math.min(columns, i + 4) : columns, c);
    }
    for (; i < c.rows; i++) {
      oneRow(a, true, sign, b, 0, columns, c, i);
    }
    if (half) {
      c.mirror();
    }
  }

  /** Two or three last rows are done sooner by four that overlap the rows before them. */
  private static boolean takesFour(int row, Dense c) {
    return c.rows >= 4 && row + 2 <= c.rows;
  }

  /**
   * Computes four rows of {@code a b}. The last columns come first and the rows ascend, so that
   * what a vector spills into the next row is overwritten.
   */
  private static void fourRows(Dense a, int i, Dense b, int from, int end, Dense c) {
    double[] ar = a.re;
    double[] ai = a.im;
    int a0 = i * a.stride;
    int a1 = a0 + a.stride;
    int a2 = a1 + a.stride;
    int a3 = a2 + a.stride;
    for (int j = from + ((end - from - 1) & -LANES); j >= from; j -= LANES) {
      DoubleVector r0 = zero(SPECIES);
      DoubleVector m0 = zero(SPECIES);
      DoubleVector r1 = zero(SPECIES);
      DoubleVector m1 = zero(SPECIES);
      DoubleVector r2 = zero(SPECIES);
      DoubleVector m2 = zero(SPECIES);
      DoubleVector r3 = zero(SPECIES);
      DoubleVector m3 = zero(SPECIES);
      for (int k = 0, at = j; at < b.rows * b.stride; k++, at += b.stride) {
        DoubleVector br = fromArray(SPECIES, b.re, at);
        DoubleVector bi = fromArray(SPECIES, b.im, at);
        DoubleVector x = broadcast(SPECIES, ar[a0 + k]);
        DoubleVector y = broadcast(SPECIES, ai[a0 + k]);
        r0 = br.mul(x).sub(bi.mul(y)).add(r0);
        m0 = bi.mul(x).add(br.mul(y)).add(m0);
        x = broadcast(SPECIES, ar[a1 + k]);
        y = broadcast(SPECIES, ai[a1 + k]);
        r1 = br.mul(x).sub(bi.mul(y)).add(r1);
        m1 = bi.mul(x).add(br.mul(y)).add(m1);
        x = broadcast(SPECIES, ar[a2 + k]);
        y = broadcast(SPECIES, ai[a2 + k]);
        r2 = br.mul(x).sub(bi.mul(y)).add(r2);
        m2 = bi.mul(x).add(br.mul(y)).add(m2);
        x = broadcast(SPECIES, ar[a3 + k]);
        y = broadcast(SPECIES, ai[a3 + k]);
        r3 = br.mul(x).sub(bi.mul(y)).add(r3);
        m3 = bi.mul(x).add(br.mul(y)).add(m3);
      }

      int to = i * c.stride + j;
      r0.intoArray(c.re, to);
      m0.intoArray(c.im, to);
      r1.intoArray(c.re, to + c.stride);
      m1.intoArray(c.im, to + c.stride);
      r2.intoArray(c.re, to + 2 * c.stride);
      m2.intoArray(c.im, to + 2 * c.stride);
      r3.intoArray(c.re, to + 3 * c.stride);
      m3.intoArray(c.im, to + 3 * c.stride);
    }
  }

  /** As {@link #fourRows}, from four columns of a. Fixed offsets spare most of its index checks. */
  private static void fourColumns(Dense a, int i, double sign, Dense b, int columns, Dense c) {
    double[] ar = a.re;
    double[] ai = a.im;
    DoubleVector signs = broadcast(SPECIES, sign);
    for (int j = (columns - 1) & -LANES; j >= 0; j -= LANES) {
      DoubleVector r0 = zero(SPECIES);
      DoubleVector m0 = zero(SPECIES);
      DoubleVector r1 = zero(SPECIES);
      DoubleVector m1 = zero(SPECIES);
      DoubleVector r2 = zero(SPECIES);
      DoubleVector m2 = zero(SPECIES);
      DoubleVector r3 = zero(SPECIES);
      DoubleVector m3 = zero(SPECIES);
      for (int at = j, from = i; at < b.rows * b.stride; at += b.stride, from += a.stride) {
        DoubleVector br = fromArray(SPECIES, b.re, at);
        DoubleVector bi = fromArray(SPECIES, b.im, at).mul(signs);
        DoubleVector x = broadcast(SPECIES, ar[from]);
        DoubleVector y = broadcast(SPECIES, ai[from]);
        r0 = br.mul(x).sub(bi.mul(y)).add(r0);
        m0 = bi.mul(x).add(br.mul(y)).add(m0);
        x = broadcast(SPECIES, ar[from + 1]);
        y = broadcast(SPECIES, ai[from + 1]);
        r1 = br.mul(x).sub(bi.mul(y)).add(r1);
        m1 = bi.mul(x).add(br.mul(y)).add(m1);
        x = broadcast(SPECIES, ar[from + 2]);
        y = broadcast(SPECIES, ai[from + 2]);
        r2 = br.mul(x).sub(bi.mul(y)).add(r2);
        m2 = bi.mul(x).add(br.mul(y)).add(m2);
        x = broadcast(SPECIES, ar[from + 3]);
        y = broadcast(SPECIES, ai[from + 3]);
        r3 = br.mul(x).sub(bi.mul(y)).add(r3);
        m3 = bi.mul(x).add(br.mul(y)).add(m3);
      }
      int to = i * c.stride + j;
      EXACT.cast(r0).intoArray(c.re, to);
      EXACT.cast(signs.mul(m0)).intoArray(c.im, to);
      EXACT.cast(r1).intoArray(c.re, to + c.stride);
      EXACT.cast(signs.mul(m1)).intoArray(c.im, to + c.stride);
      EXACT.cast(r2).intoArray(c.re, to + 2 * c.stride);
      EXACT.cast(signs.mul(m2)).intoArray(c.im, to + 2 * c.stride);
      EXACT.cast(r3).intoArray(c.re, to + 3 * c.stride);
      EXACT.cast(signs.mul(m3)).intoArray(c.im, to + 3 * c.stride);
    }
  }

  /** Computes one row of a product, from that row of a or of its transpose. */
  private static void oneRow(
      Dense a, boolean transposed, double sign, Dense b, int first, int end, Dense c, int row) {
    int start = transposed ? row : row * a.stride;
    int across = transposed ? a.stride : 1;
    DoubleVector signs = broadcast(SPECIES, sign);
    for (int j = first; j < end; j += LANES) {
      DoubleVector re = zero(SPECIES);
      DoubleVector im = re;
      for (int k = 0, at = j, from = start; k < b.rows; k++, at += b.stride, from += across) {
        DoubleVector br = fromArray(SPECIES, b.re, at);
        DoubleVector bi = fromArray(SPECIES, b.im, at).mul(signs);
        DoubleVector x = broadcast(SPECIES, a.re[from]);
        DoubleVector y = broadcast(SPECIES, a.im[from]);
        re = re.add(br.mul(x).sub(bi.mul(y)));
        im = im.add(bi.mul(x).add(br.mul(y)));
      }
      re.intoArray(c.re, row * c.stride + j);
      im.mul(signs).intoArray(c.im, row * c.stride + j);
    }
  }

  @Override
  public void combine(
      Dense weights, Dense b, int first, int end, int from, int to, Dense c, int row) {
    int j = from;
    for (; j + LANES < to; j += 2 * LANES) {
      DoubleVector r0 = zero(SPECIES);
      DoubleVector m0 = zero(SPECIES);
      DoubleVector r1 = zero(SPECIES);
      DoubleVector m1 = zero(SPECIES);
      for (int k = first, at = first * b.stride + j; k < end; k++, at += b.stride) {
        DoubleVector x = broadcast(SPECIES, weights.re[k]);
        DoubleVector y = broadcast(SPECIES, weights.im[k]);
        DoubleVector br = fromArray(SPECIES, b.re, at);
        DoubleVector bi = fromArray(SPECIES, b.im, at);
        r0 = br.mul(x).sub(bi.mul(y)).add(r0);
        m0 = bi.mul(x).add(br.mul(y)).add(m0);
        br = fromArray(SPECIES, b.re, at + LANES);
        bi = fromArray(SPECIES, b.im, at + LANES);
        r1 = br.mul(x).sub(bi.mul(y)).add(r1);
        m1 = bi.mul(x).add(br.mul(y)).add(m1);
      }
      r0.intoArray(c.re, row * c.stride + j);
      m0.intoArray(c.im, row * c.stride + j);
      r1.intoArray(c.re, row * c.stride + j + LANES);
      m1.intoArray(c.im, row * c.stride + j + LANES);
    }
    if (j < to) {
      DoubleVector re = zero(SPECIES);
      DoubleVector im = re;
      for (int k = first, at = first * b.stride + j; k < end; k++, at += b.stride) {
        DoubleVector br = fromArray(SPECIES, b.re, at);
        DoubleVector bi = fromArray(SPECIES, b.im, at);
        DoubleVector x = broadcast(SPECIES, weights.re[k]);
        DoubleVector y = broadcast(SPECIES, weights.im[k]);
        re = re.add(br.mul(x).sub(bi.mul(y)));
        im = im.add(bi.mul(x).add(br.mul(y)));
      }
      re.intoArray(c.re, row * c.stride + j);
      im.intoArray(c.im, row * c.stride + j);
    }
  }

  @Override
  public void addOuter(Dense a, double factor, Dense u, Dense c) {
    for (int j = 0; j < c.columns; j += LANES) {
      DoubleVector ur = fromArray(SPECIES, u.re, j);
      DoubleVector ui = fromArray(SPECIES, u.im, j);
      for (int i = 0, at = j; i < c.rows; i++, at += c.stride) {
        DoubleVector x = broadcast(SPECIES, factor * u.re[i]);
        DoubleVector y = broadcast(SPECIES, factor * u.im[i]);
        fromArray(SPECIES, a.re, at).add(ur.mul(x).add(ui.mul(y))).intoArray(c.re, at);
        fromArray(SPECIES, a.im, at).add(ui.mul(x).sub(ur.mul(y))).intoArray(c.im, at);
      }
    }
  }

  @Override
  public double dot(int n, double[] a, double[] b, double[] partial) {
    for (int lane = 0; lane < WIDTH; lane += LANES) {
      DoubleVector sum = zero(SPECIES);
      for (int i = lane; i < (n & -WIDTH); i += WIDTH) {
        sum = sum.add(fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)));
      }
      sum.intoArray(partial, lane);
    }
    return ScalarKernels.endDot(n, a, b, partial);
  }

  @Override
  public void energies(Trials trials, int count) {
    Dense rows = trials.rows;
    Dense images = trials.images;
    DoubleVector one = broadcast(SPECIES, 1.0);
    for (int candidate = 0; candidate < count; candidate += LANES) {
      DoubleVector d = one;
      for (int at = candidate; at < rows.rows * rows.stride; at += rows.stride) {
        DoubleVector vr = fromArray(SPECIES, images.re, at);
        DoubleVector vi = fromArray(SPECIES, images.im, at);
        DoubleVector rr = fromArray(SPECIES, rows.re, at);
        DoubleVector ri = fromArray(SPECIES, rows.im, at);
        d = d.add(vr.mul(rr).add(vi.mul(ri)));
        vr.mul(vr).add(vi.mul(vi)).intoArray(trials.energy, at);
      }
      one.div(d).intoArray(trials.inverse, candidate);
    }
  }

  @Override
  public void joinedEnergies(Trials trials, int count) {
    Dense rows = trials.rows;
    Dense images = trials.images;
    for (int candidate = 0; candidate < count; candidate += LANES) {
      DoubleVector tr = fromArray(SPECIES, trials.turns.re, candidate);
      DoubleVector ti = fromArray(SPECIES, trials.turns.im, candidate);
      DoubleVector d = fromArray(SPECIES, trials.noise, candidate);
      for (int k = 0, at = candidate; k < rows.rows; k++, at += rows.stride) {
        DoubleVector x = fromArray(SPECIES, rows.re, at);
        DoubleVector y = fromArray(SPECIES, rows.im, at);
        DoubleVector rr = x.mul(tr).sub(y.mul(ti)).add(broadcast(SPECIES, trials.rest.re[k]));
        DoubleVector ri = y.mul(tr).add(x.mul(ti)).add(broadcast(SPECIES, trials.rest.im[k]));
        x = fromArray(SPECIES, images.re, at);
        y = fromArray(SPECIES, images.im, at);
        DoubleVector vr = x.mul(tr).sub(y.mul(ti)).add(broadcast(SPECIES, trials.restImage.re[k]));
        DoubleVector vi = y.mul(tr).add(x.mul(ti)).add(broadcast(SPECIES, trials.restImage.im[k]));
        d = d.add(vr.mul(rr).add(vi.mul(ri)));
        vr.mul(vr).add(vi.mul(vi)).intoArray(trials.energy, at);
      }
      broadcast(SPECIES, 1.0).div(d).intoArray(trials.inverse, candidate);
    }
  }

  @Override
  public void multiplyFactors(Trials trials, int first, int end, int count, double[] products) {
    int stride = trials.rows.stride;
    DoubleVector one = broadcast(SPECIES, 1.0);
    DoubleVector floor = broadcast(SPECIES, FLOOR);
    for (int candidate = 0; candidate < count; candidate += LANES) {
      DoubleVector inverse = fromArray(SPECIES, trials.inverse, candidate);
      DoubleVector product = one;
      for (int k = first, at = first * stride + candidate; at < end * stride; k++, at += stride) {
        DoubleVector scale = broadcast(SPECIES, trials.scales[k]);
        DoubleVector share = fromArray(SPECIES, trials.energy, at).mul(scale).mul(inverse);
        product = product.mul(share.sub(one).abs().add(floor));
      }
      product.intoArray(products, candidate);
    }
  }

  @Override
  public void multiplyEach(Batch a, Batch b, boolean hermitian, Batch c) {
    if (c.lanes < LANES) {
      ScalarBatches.multiply(a, b, hermitian, c);
    } else {
      VectorBatches.multiply(a, b, hermitian, c);
    }
  }

  @Override
  public void whitenEach(Batch a, double shift, double floor, Batch root) {
    if (a.lanes < LANES) {
      ScalarBatches.whiten(a, shift, floor, root);
    } else {
      VectorBatches.whiten(a, shift, floor, root);
    }
  }
}
