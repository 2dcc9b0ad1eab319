package org.trihybrid.io.internal.input;

import org.trihybrid.Channel;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.input.text.PathList;

/** A path list, rendered on an array: each point has the sum of its user's plane waves. */
record PathChannels(String origin, PathList paths, Layout layout) implements ChannelSource {
  @Override
  public int trials() {
    return paths.trials();
  }

  @Override
  public int points() {
    return layout.points();
  }

  @Override
  public int users() {
    return paths.users();
  }

  @Override
  public Channel channel(int trial) {
    double[][] real = new double[points()][users()];
    double[][] imag = new double[points()][users()];
    for (int user = 0; user < users(); user++) {
      for (PathList.Ray ray : paths.rays(trial, user)) {
        for (int point = 0; point < real.length; point++) {
          double phase = ray.phase() + layout.phase(point, ray.azimuth(), ray.elevation());
          real[point][user] += ray.amplitude() * StrictMath.cos(phase);
          imag[point][user] += ray.amplitude() * StrictMath.sin(phase);
        }
      }
    }
    return Channel.of(real, imag);
  }
}
