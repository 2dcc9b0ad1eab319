package org.trihybrid;

import java.util.ArrayList;
import java.util.List;

/**
 * The users' noise powers. A user with more noise is the same as one with a weaker channel, so
 * every solver sees the first user's noise at all of them.
 *
 * @param watts one for all users, or one for each
 */
record Noises(List<Double> watts) {
  /** Returns the noise that solvers see. */
  double common() {
    return watts.get(0);
  }

  /** Returns the channel that gives the same rates with that noise. */
  Channel equalise(Channel channel) {
    return equalise(channel, common());
  }

  /** Does the same for any noise. There must be one for each user, unless it is that one. */
  Channel equalise(Channel channel, double noise) {
    if (watts.equals(List.of(noise))) {
      return channel;
    }
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (ComplexMatrix matrix : channel.matrices()) {
      double[][] re = matrix.real();
      double[][] im = matrix.imag();
      for (int column = 0; column < matrix.columns(); column++) {
        double factor = Math.sqrt(noise / watts.get(column / channel.antennas()));
        for (int point = 0; point < re.length; point++) {
          re[point][column] *= factor;
          im[point][column] *= factor;
        }
      }
      matrices.add(ComplexMatrix.of(re, im));
    }
    return Channel.ofSubcarriers(matrices, channel.antennas());
  }
}
