package org.trihybrid;

import java.util.Objects;

/** Where an array's candidate points lie, in wavelengths. */
public final class Layout {
  static final int MAX_POINTS = 1 << 17;

  private final int points;
  private final double spacing;

  private Layout(int points, double spacing) {
    this.points = points;
    this.spacing = spacing;
  }

  /** Returns points on a line, {@code spacing} wavelengths (d_p) apart. */
  public static Layout line(int points, double spacing) {
    return new Layout(
        Require.between("points", points, 1, MAX_POINTS), Require.positive("spacing", spacing));
  }

  /** Returns the number of points. */
  public int points() {
    return points;
  }

  /** Returns a point's position along the array. */
  public double x(int point) {
    return Objects.checkIndex(point, points) * spacing;
  }

  /**
   * Returns the phase, at a point, of a path that leaves at these angles: {@code 2 pi x
   * cos(elevation) sin(azimuth)}. All three are in radians, and both angles are 0 at broadside.
   */
  public double phase(int point, double azimuth, double elevation) {
    return 2 * Math.PI * x(point) * StrictMath.cos(elevation) * StrictMath.sin(azimuth);
  }

  double spacing() {
    return spacing;
  }

  @Override
  public String toString() {
    return points + " points at a spacing of " + spacing + " wavelengths";
  }
}
