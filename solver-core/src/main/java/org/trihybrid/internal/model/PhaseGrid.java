package org.trihybrid.internal.model;

/** The phases of a shifter with a few bits: level l is {@code exp(2 pi j l / 2^bits)}. */
public final class PhaseGrid {
  private final double[] cos;
  private final double[] sin;

  /** Creates the grid. Its points on the axes are exact. */
  public PhaseGrid(int bits) {
    int levels = 1 << bits;
    cos = new double[levels];
    sin = new double[levels];
    for (int level = 0; level < levels; level++) {
      double angle = 2 * Math.PI * level / levels;
      boolean onAxis = 4 * level % levels == 0;
      // Adding 0 turns -0.0 into 0.0.
      cos[level] = onAxis ? Math.rint(StrictMath.cos(angle)) + 0.0 : StrictMath.cos(angle);
      sin[level] = onAxis ? Math.rint(StrictMath.sin(angle)) + 0.0 : StrictMath.sin(angle);
    }
  }

  /** Returns the number of levels. */
  public int levels() {
    return cos.length;
  }

  /** Returns the variance of the error that rounding a phase leaves. */
  public double noise() {
    double step = 2 * Math.PI / levels();
    return step * step / 12;
  }

  /** Returns the level that any integer stands for. */
  public int wrap(int level) {
    return level & (cos.length - 1);
  }

  /** Returns a level's real part. */
  public double cos(int level) {
    return cos[level];
  }

  /** Returns a level's imaginary part. */
  public double sin(int level) {
    return sin[level];
  }

  /** Returns the level nearest to the phase of {@code re + j im}, by halving the step. */
  public int nearest(double re, double im) {
    int best = 0;
    for (int step = cos.length / 2; step > 0; step /= 2) {
      int other = wrap(best + (im * cos[best] >= re * sin[best] ? step : -step));
      best = re * cos[other] + im * sin[other] > re * cos[best] + im * sin[best] ? other : best;
    }
    return best;
  }
}
