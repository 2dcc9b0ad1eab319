package org.trihybrid.io.internal.settings;

/** The axes of a file's positions. */
enum Frame {
  /** The kit's own: x is horizontal, y is up, and z is the broadside. */
  Y_UP,
  /** A ray tracer's: the azimuth counts from x towards y, and z is up. */
  Z_UP;

  /** Returns a point in the kit's frame. */
  double[] place(double x, double y, double z) {
    return this == Y_UP ? new double[] {x, y, z} : new double[] {y, z, x};
  }
}
