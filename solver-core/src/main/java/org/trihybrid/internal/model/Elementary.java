package org.trihybrid.internal.model;

/**
 * Elementary functions for hot loops, in plain arithmetic. {@link Math}'s last bit depends on the
 * CPU, and {@link StrictMath} is a native call on Java 17.
 */
public final class Elementary {
  private static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  private Elementary() {}

  /**
   * Returns the natural logarithm of a positive normal number, to a few units in the last place.
   */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - SQRT_HALF_BITS) >> 52;
    double mantissa = Double.longBitsToDouble(bits - (exponent << 52));
    return (double) exponent * Rates.LN2 + twiceAtanh((mantissa - 1) / (mantissa + 1));
  }

  /** Returns {@code log(1 + x)}, accurately also near 0. */
  public static double log1p(double x) {
    return x > -0.29 && x < 0.41 ? twiceAtanh(x / (2 + x)) : log(1 + x);
  }

  /**
   * Returns a factor for a step of x in a logarithm. It equals {@code exp(x)} to the second order,
   * and is held between 1 / 19 and 19.
   */
  public static double stepFactor(double x) {
    double held = Math.max(-2.5, Math.min(2.5, x));
    double root = (4 + held) / (4 - held);
    return root * root;
  }

  /** Returns the sine of an angle in whole turns, to about 1e-15. */
  public static double sinTurns(double turns) {
    double part = turns - Math.rint(turns);
    double x = 2 * Math.PI * Math.copySign(0.25 - Math.abs(Math.abs(part) - 0.25), part);
    double z = x * x;
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (-1.0 / 6 + z * (1.0 / 120)) + z2 * (-1.0 / 5040 + z * (1.0 / 362880));
    double high =
        (-1.0 / 39916800 + z * (1.0 / 6227020800.0))
            + z2 * (-1.0 / 1307674368000.0 + z * (1.0 / 355687428096000.0));
    return x + x * z * (low + z4 * (high - z4 * (1.0 / 121645100408832000.0)));
  }

  /** Returns the cosine likewise. */
  public static double cosTurns(double turns) {
    return sinTurns(0.25 - Math.abs(turns - Math.rint(turns)));
  }

  /** The Taylor series, for magnitudes up to 0.172, in groups that do not wait for each other. */
  private static double twiceAtanh(double s) {
    double z = s * s;
    double z2 = z * z;
    double z4 = z2 * z2;
    double low = (2.0 / 3 + z * (2.0 / 5)) + z2 * (2.0 / 7 + z * (2.0 / 9));
    double high = (2.0 / 11 + z * (2.0 / 13)) + z2 * (2.0 / 15 + z * (2.0 / 17));
    return 2 * s + s * z * (low + z4 * (high + z4 * (2.0 / 19)));
  }
}
