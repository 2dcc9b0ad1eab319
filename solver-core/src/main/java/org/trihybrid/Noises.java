package org.trihybrid;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;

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
    if (watts.size() == 1) {
      return channel;
    }
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (ComplexMatrix matrix : channel.matrices()) {
      Dense scaled = Matrices.thaw(matrix);
      for (int column = 0; column < scaled.columns(); column++) {
        double own = watts.get(column / channel.antennas());
        Matrices.scaleColumn(scaled, column, Math.sqrt(common() / own));
      }
      matrices.add(Matrices.freeze(scaled, 1));
    }
    return Channel.ofSubcarriers(matrices, channel.antennas());
  }
}
