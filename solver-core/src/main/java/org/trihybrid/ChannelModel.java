package org.trihybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Streams;

/**
 * Seeded channels of Saleh and Valenzuela (1987), as in the paper's equations (6) and (7). Each
 * user has paths with CN(0, 1 / paths) gains and departure angles uniform on [-90, 90] degrees, so
 * an entry's mean power is 1. A line along x has the paper's azimuths alone; any other layout has
 * elevations too.
 */
public final class ChannelModel {
  private final Layout layout;
  private final boolean planar;
  private final int users;
  private final int paths;

  private final Band band;
  private final double delaySpread;
  private final int antennas;
  private final double rician;
  private final Propagation propagation;

  private ChannelModel(
      Layout layout,
      int users,
      int paths,
      Band band,
      double delaySpread,
      int antennas,
      double rician,
      Propagation propagation) {
    this.rician = rician;
    this.propagation = propagation;
    this.layout = layout;
    planar = !layout.isAlongX();
    this.users = users;
    this.paths = paths;
    this.band = band;
    this.delaySpread = delaySpread;
    this.antennas = antennas;
  }

  /**
   * {@return the model for an array, K users and L paths a user}
   *
   * @param layout where the points lie
   * @param users the number of users
   * @param paths the paths to each user
   */
  public static ChannelModel salehValenzuela(Layout layout, int users, int paths) {
    return new ChannelModel(
        layout,
        Require.between("users", users, 1, Size.MAX_USERS),
        Require.between("paths", paths, 1, 10_000),
        Band.NARROW,
        0,
        1,
        0,
        Propagation.farField());
  }

  /**
   * {@return a copy with subcarriers} The paths' delays are exponential, so their mean and their
   * spread are both this many seconds. The paths are otherwise the same.
   *
   * @param subcarriers the subcarriers and their frequencies
   * @param seconds the delay spread
   */
  public ChannelModel withBand(Band subcarriers, double seconds) {
    Require.that(
        seconds >= 0 && seconds <= 1,
        "the delay spread must be from 0 to 1 s, but is %s s",
        seconds);
    return new ChannelModel(
        layout,
        users,
        paths,
        Objects.requireNonNull(subcarriers),
        seconds,
        antennas,
        rician,
        propagation);
  }

  /**
   * {@return a copy with this many antennas at each user} The paths arrive at angles uniform on
   * [-90, 90] degrees, and the first antenna's channel is the same as before.
   *
   * @param count from 1 to 64
   */
  public ChannelModel withUserAntennas(int count) {
    Require.between("a user's antennas", count, 1, Size.MAX_ANTENNAS);
    return new ChannelModel(layout, users, paths, band, delaySpread, count, rician, propagation);
  }

  /**
   * {@return a copy in which each user also has a line of sight} That path has a fixed amplitude, a
   * random phase and direction, and no delay. The others keep the rest of the mean power of 1.
   *
   * @param factor its power over theirs, as a plain ratio; 0 for none
   */
  public ChannelModel withRicianFactor(double factor) {
    Require.that(
        factor >= 0 && factor <= 1e100, "the Rician factor must be from 0 to 1e100: %s", factor);
    return new ChannelModel(layout, users, paths, band, delaySpread, antennas, factor, propagation);
  }

  /**
   * {@return a copy whose paths reach the points in another way}
   *
   * @param value such as spherical waves, or an element pattern
   */
  public ChannelModel withPropagation(Propagation value) {
    value.requireUsers(users);
    return new ChannelModel(layout, users, paths, band, delaySpread, antennas, rician, value);
  }

  /**
   * {@return one trial's channel} It depends on the seed and the trial alone, on any machine. A
   * user's paths do not depend on the layout or on the number of users.
   *
   * @param seed names a series of channels
   * @param trial the channel's place in that series
   */
  public Channel channel(long seed, long trial) {
    List<List<Ray>> rays = new ArrayList<>();
    for (int user = 0; user < users; user++) {
      UniformRandomProvider random = Streams.of(seed, trial, user);
      UniformRandomProvider further = Streams.of(seed, trial, -1L - user);
      List<Ray> own = new ArrayList<>();
      for (int path = 0; path < paths; path++) {
        double amplitude =
            Math.sqrt(-StrictMath.log1p(-random.nextDouble()) / paths / (1 + rician));
        double phase = 2 * Math.PI * random.nextDouble();
        double azimuth = Math.PI * (random.nextDouble() - 0.5);
        double elevation = Math.PI * (random.nextDouble() - 0.5);
        double delay = -delaySpread * StrictMath.log1p(-further.nextDouble());
        double arrival = Math.PI * (further.nextDouble() - 0.5);
        own.add(new Ray(amplitude, phase, azimuth, planar ? elevation : 0, delay, arrival));
      }
      if (rician > 0) {
        UniformRandomProvider sight = Streams.of(seed, trial, Size.MAX_USERS + user);
        double[] angles = new double[4];
        Arrays.setAll(angles, any -> Math.PI * (sight.nextDouble() - 0.5));
        own.add(
            new Ray(
                Math.sqrt(rician / (1 + rician)),
                2 * angles[0],
                angles[1],
                planar ? angles[2] : 0,
                0,
                angles[3]));
      }
      rays.add(own);
    }
    return render(layout, band, antennas, rays, propagation);
  }

  /**
   * {@return the channel of given paths} At the frequency f a path adds {@code amplitude exp(j
   * (phase - 2 pi (f - carrier) delay + (f / carrier) (p + pi r sin(arrival))))} to antenna r,
   * where p is the point's {@link Layout#phase}. The factor on p is the beam squint.
   *
   * @param layout where the points lie
   * @param band the subcarriers and their frequencies
   * @param antennas each user's
   * @param rays each user's paths
   */
  public static Channel render(Layout layout, Band band, int antennas, List<List<Ray>> rays) {
    return render(layout, band, antennas, rays, Propagation.farField());
  }

  /**
   * {@return the same for paths that reach the points in any way}
   *
   * @param layout where the points lie
   * @param band the subcarriers and their frequencies
   * @param antennas each user's
   * @param rays each user's paths
   * @param propagation the waves' shape and the points' pattern
   */
  public static Channel render(
      Layout layout, Band band, int antennas, List<List<Ray>> rays, Propagation propagation) {
    propagation.requireUsers(rays.size());
    int columns =
        rays.size() * Require.between("a user's antennas", antennas, 1, Size.MAX_ANTENNAS);
    double[][][] re = new double[band.subcarriers()][layout.points()][columns];
    double[][][] im = new double[band.subcarriers()][layout.points()][columns];
    for (int column = 0; column < columns; column++) {
      for (Ray ray : rays.get(column / antennas)) {
        double[] direction = Layout.direction(ray.azimuth(), ray.elevation());
        double atUser = Math.PI * (column % antennas) * StrictMath.sin(ray.arrival());
        double amplitude = propagation.amplitude(ray);
        double range = propagation.distance(column / antennas);
        for (int point = 0; point < layout.points(); point++) {
          // With d^2 = r^2 - 2 r p.u + |p|^2, this form of r - d does not cancel far away.
          double plane = layout.phase(point, direction);
          double bend = Double.isInfinite(range) ? 0 : layout.squaredRadius(point) / range;
          double stretch = Math.sqrt(Math.max(0, 1 + (bend - plane / Math.PI) / range));
          double spatial = (plane - Math.PI * bend) * 2 / (1 + stretch) + atUser;
          double step =
              band.bandwidth() / re.length * (spatial / band.carrier() - 2 * Math.PI * ray.delay());
          double angle = ray.phase() + spatial - step * (re.length - 1) / 2;
          add(amplitude / stretch, angle, step, re, im, point, column);
        }
      }
    }
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (int subcarrier = 0; subcarrier < re.length; subcarrier++) {
      matrices.add(ComplexMatrix.copy(re[subcarrier], im[subcarrier], "channel", "point", "user"));
    }
    return Channel.ofSubcarriers(matrices, antennas);
  }

  /**
   * Adds a wave to one entry of each subcarrier. Its angle grows by a step from each to the next.
   */
  private static void add(
      double amplitude,
      double angle,
      double step,
      double[][][] re,
      double[][][] im,
      int point,
      int column) {
    double x = amplitude * StrictMath.cos(angle);
    double y = amplitude * StrictMath.sin(angle);
    double cos = re.length == 1 ? 1 : StrictMath.cos(step);
    double sin = re.length == 1 ? 0 : StrictMath.sin(step);
    for (int subcarrier = 0; subcarrier < re.length; subcarrier++) {
      re[subcarrier][point][column] += x;
      im[subcarrier][point][column] += y;
      double turned = x * cos - y * sin;
      y = x * sin + y * cos;
      x = turned;
    }
  }
}
