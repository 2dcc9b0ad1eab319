package org.trihybrid;

import java.util.Arrays;
import java.util.Objects;
import org.trihybrid.internal.model.Geometry;

/**
 * Where an array's candidate points lie, in wavelengths. Seen along the broadside z, x is
 * horizontal and y vertical.
 */
public final class Layout {
  private static final int MAX_POINTS = 1 << 17;
  private static final double MAX_COORDINATE = 1e9;

  /** The x, y and z of every point. */
  private final double[][] axes;

  /** The grid's columns, or 0 if the points form none. */
  private final int columns;

  private final double spacing;

  private Layout(double[][] axes, int columns, double spacing) {
    this.axes = axes;
    this.columns = columns;
    this.spacing = spacing;
  }

  /**
   * {@return points along x, {@code spacing} wavelengths (d_p) apart}
   *
   * @param points the number of candidate points
   * @param spacing the wavelengths between neighbouring points
   */
  public static Layout line(int points, double spacing) {
    return grid(1, Require.between("points", points, 1, MAX_POINTS), spacing);
  }

  /**
   * {@return a square grid, numbered row by row} Columns advance along x, and rows along y.
   *
   * @param rows the number of rows
   * @param columns the number of columns
   * @param spacing the wavelengths between neighbouring points
   */
  public static Layout grid(int rows, int columns, double spacing) {
    Require.that(
        rows > 0 && columns > 0 && (long) rows * columns <= MAX_POINTS,
        "a grid must have from 1 to %d points, but is %d x %d",
        MAX_POINTS,
        rows,
        columns);
    Require.that(
        spacing > 0 && spacing <= MAX_COORDINATE,
        "spacing must be above 0 and at most 1e9 wavelengths, but is %s",
        spacing);
    double[][] axes = new double[3][rows * columns];
    for (int point = 0; point < rows * columns; point++) {
      int row = point / columns;
      axes[0][point] = (point % columns) * spacing;
      axes[1][point] = row * spacing;
    }
    return new Layout(axes, columns, spacing);
  }

  /**
   * {@return any points, each as {@code x}, {@code x, y} or {@code x, y, z}} Points that form a
   * square grid in row-major order are treated as that grid.
   *
   * @param positions each point's coordinates, in wavelengths
   */
  public static Layout of(double[][] positions) {
    double[][] axes = new double[3][Require.between("points", positions.length, 1, MAX_POINTS)];
    for (int point = 0; point < positions.length; point++) {
      int count = Require.between("a position's coordinates", positions[point].length, 1, 3);
      for (int axis = 0; axis < count; axis++) {
        axes[axis][point] = positions[point][axis];
        Require.that(
            Math.abs(axes[axis][point]) <= MAX_COORDINATE,
            "point %d has the coordinate %s; positions are in wavelengths, within 1e9",
            point,
            axes[axis][point]);
      }
    }
    int columns = 1;
    while (columns < positions.length && axes[1][columns] == axes[1][0]) {
      columns++;
    }
    double spacing =
        positions.length == 1 ? 1 : axes[columns > 1 ? 0 : 1][1] - axes[columns > 1 ? 0 : 1][0];
    return new Layout(axes, isGrid(axes, columns, spacing) ? columns : 0, spacing);
  }

  private static boolean isGrid(double[][] axes, int columns, double spacing) {
    boolean regular = spacing > 0 && axes[0].length % columns == 0;
    for (int point = 0; regular && point < axes[0].length; point++) {
      int row = point / columns;
      regular =
          Math.abs(axes[0][point] - axes[0][0] - (point % columns) * spacing)
                  + Math.abs(axes[1][point] - axes[1][0] - row * spacing)
                  + Math.abs(axes[2][point] - axes[2][0])
              < 1e-9 * spacing;
    }
    return regular;
  }

  /** {@return the number of points} */
  public int points() {
    return axes[0].length;
  }

  /**
   * {@return a point's horizontal position}
   *
   * @param point a point's index, from 0
   */
  public double x(int point) {
    return axes[0][Objects.checkIndex(point, points())];
  }

  /**
   * {@return a point's vertical position}
   *
   * @param point a point's index, from 0
   */
  public double y(int point) {
    return axes[1][Objects.checkIndex(point, points())];
  }

  /**
   * {@return a point's position along the broadside}
   *
   * @param point a point's index, from 0
   */
  public double z(int point) {
    return axes[2][Objects.checkIndex(point, points())];
  }

  /**
   * {@return the phase, at a point, of a path that leaves at these angles: {@code 2 pi (x cos(el)
   * sin(az) + y sin(el) + z cos(el) cos(az))}} All are in radians, and both angles are 0 at
   * broadside.
   *
   * @param point a point's index, from 0
   * @param azimuth the horizontal angle
   * @param elevation the angle above the horizontal
   */
  public double phase(int point, double azimuth, double elevation) {
    return phase(point, direction(azimuth, elevation));
  }

  double phase(int point, double[] direction) {
    return x(point) * direction[0] + y(point) * direction[1] + z(point) * direction[2];
  }

  /** Returns a path's phase per wavelength along each axis. */
  static double[] direction(double azimuth, double elevation) {
    double level = 2 * Math.PI * StrictMath.cos(elevation);
    return new double[] {
      level * StrictMath.sin(azimuth),
      2 * Math.PI * StrictMath.sin(elevation),
      level * StrictMath.cos(azimuth)
    };
  }

  /** Returns the square of a point's distance from the origin. */
  double squaredRadius(int point) {
    return x(point) * x(point) + y(point) * y(point) + z(point) * z(point);
  }

  /** Returns the distance between two points. */
  double distance(int point, int other) {
    double sum = 0;
    for (double[] axis : axes) {
      sum += (axis[point] - axis[other]) * (axis[point] - axis[other]);
    }
    return Math.sqrt(sum);
  }

  /** Returns the diagonal of the box that holds all points. */
  double extent() {
    double sum = 0;
    for (double[] axis : axes) {
      double side =
          Arrays.stream(axis).max().orElseThrow() - Arrays.stream(axis).min().orElseThrow();
      sum += side * side;
    }
    return Math.sqrt(sum);
  }

  /** Returns whether the points differ in x alone. */
  boolean isAlongX() {
    return Arrays.stream(axes[1]).allMatch(y -> y == axes[1][0])
        && Arrays.stream(axes[2]).allMatch(z -> z == axes[2][0]);
  }

  Geometry geometry(double minDistance) {
    return columns > 0
        ? Geometry.grid(points() / columns, columns, spacing, minDistance)
        : Geometry.scattered(axes, minDistance);
  }

  @Override
  public String toString() {
    if (columns == 0) {
      return points() + " given points";
    }
    String shape = columns == points() ? "" + columns : points() / columns + " x " + columns;
    return shape + " points at a spacing of " + spacing + " wavelengths";
  }
}
