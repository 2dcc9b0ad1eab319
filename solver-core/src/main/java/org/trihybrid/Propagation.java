package org.trihybrid;

import java.util.Arrays;
import java.util.List;

/**
 * How a {@link Ray} reaches an array's points. By default it is a plane wave, and each point
 * radiates alike in all directions. It is immutable.
 */
public final class Propagation {
  private static final Propagation PLANE = new Propagation(List.of(), false);

  private final List<Double> distances;
  private final boolean sector;

  private Propagation(List<Double> distances, boolean sector) {
    this.distances = distances;
    this.sector = sector;
  }

  /** {@return plane waves from isotropic points} */
  public static Propagation farField() {
    return PLANE;
  }

  /**
   * {@return a copy with spherical waves} Each of a user's paths then ends at the distance r from
   * the layout's origin, in its own direction. A point that lies d from there has the further
   * amplitude {@code r / d} and the phase {@code 2 pi (r - d)}.
   *
   * @param wavelengths r, one for all users or one for each
   */
  public Propagation withDistances(double... wavelengths) {
    Require.that(
        wavelengths.length > 0 && Arrays.stream(wavelengths).allMatch(r -> r >= 1e-3 && r <= 1e15),
        "a user's distance must be from 1e-3 to 1e15 wavelengths");
    return new Propagation(Arrays.stream(wavelengths).boxed().toList(), sector);
  }

  /**
   * {@return a copy with the element pattern of 3GPP TR 38.901} Its gain is {@code 8 - min(30, 12
   * (azimuth / 65)^2 + 12 (elevation / 65)^2)} dBi, for angles in degrees from the broadside.
   */
  public Propagation withSectorPattern() {
    return new Propagation(distances, true);
  }

  void requireUsers(int users) {
    Require.forEachUser("distances", distances, users);
  }

  /** Returns a path's amplitude at the origin. */
  double amplitude(Ray ray) {
    if (!sector) {
      return ray.amplitude();
    }
    double across = Math.toDegrees(Math.IEEEremainder(ray.azimuth(), 2 * Math.PI)) / 65;
    double up = Math.toDegrees(ray.elevation()) / 65;
    return ray.amplitude()
        * StrictMath.pow(10, (8 - Math.min(30, 12 * (across * across + up * up))) / 20);
  }

  /** Returns a user's distance, which is infinite in the far field. */
  double distance(int user) {
    return distances.isEmpty() ? Double.POSITIVE_INFINITY : distances.get(user % distances.size());
  }
}
