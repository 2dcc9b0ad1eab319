package org.trihybrid;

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

  private ChannelModel(Layout layout, int users, int paths) {
    this.layout = layout;
    planar = !layout.isAlongX();
    this.users = users;
    this.paths = paths;
  }

  /** Returns the model for an array, K users and L paths a user. */
  public static ChannelModel salehValenzuela(Layout layout, int users, int paths) {
    return new ChannelModel(
        layout,
        Require.between("users", users, 1, Designer.MAX_USERS),
        Require.between("paths", paths, 1, 10_000));
  }

  /**
   * Returns one trial's channel. It depends on the seed and the trial alone, on any machine. A
   * user's paths do not depend on the layout or on the number of users.
   */
  public Channel channel(long seed, long trial) {
    double[][] re = new double[layout.points()][users];
    double[][] im = new double[layout.points()][users];
    for (int user = 0; user < users; user++) {
      UniformRandomProvider random = Streams.of(seed, trial, user);
      for (int path = 0; path < paths; path++) {
        double amplitude = Math.sqrt(-StrictMath.log1p(-random.nextDouble()) / paths);
        double phase = 2 * Math.PI * random.nextDouble();
        double azimuth = Math.PI * (random.nextDouble() - 0.5);
        double elevation = Math.PI * (random.nextDouble() - 0.5);
        double[] direction = Layout.direction(azimuth, planar ? elevation : 0);
        for (int point = 0; point < re.length; point++) {
          double angle = phase + layout.phase(point, direction);
          re[point][user] += amplitude * StrictMath.cos(angle);
          im[point][user] += amplitude * StrictMath.sin(angle);
        }
      }
    }
    return Channel.of(re, im);
  }
}
