package org.trihybrid.internal.fast.swarm;

import static org.trihybrid.internal.kernels.Kernels.WIDTH;
import static org.trihybrid.internal.kernels.SwarmKernels.ENTRY;

import java.util.Arrays;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Placement;

/** A swarm's objective: it judges a change of the users' errors, and improves their powers. */
abstract class Powers {
  /**
   * A user that is off keeps this much SNR at most, so that its N still tells what it would get.
   */
  private static final double TRACE = 1e-5;

  /** The inverse of each power, and N. */
  final double[] noises;

  final double[] inverse;

  /**
   * What the kernels hold of N with every row in, and the factors by which a trial would change it.
   */
  final double[] held;

  final double[] factors;

  /** What each user's rate is worth, with a mean of 1. */
  final double[] weights;

  final Problem problem;
  final int users;

  /** The least power. */
  double floor;

  /** What one row is worth, in nats and up to about one a subcarrier. */
  private final double[] worths = new double[WIDTH];

  private final double[] losses = new double[WIDTH];

  Powers(Problem problem) {
    this.problem = problem;
    users = problem.users();
    noises = new double[users * problem.subcarriers() * WIDTH];
    Arrays.fill(noises, 1);
    inverse = new double[2 * users * noises.length];
    held = new double[(users + 1) * problem.subcarriers() * WIDTH];
    Arrays.fill(held, 1);
    factors = new double[users * WIDTH];
    weights = new double[users * WIDTH];
  }

  /** Takes up a channel. */
  void use(Whitened channel) {
    floor =
        TRACE * Math.min(problem.maxPower() / users, 1 / (channel.peakGain() * problem.ports()));
  }

  /** Holds a placement's powers in a lane. */
  final void hold(int lane, Placement at) {
    worths[lane] = at.worth;
    for (int k = 0; k < users; k++) {
      weights[k * WIDTH + lane] = at.weights[k];
    }
    for (int i = 0; i < at.powers.length; i++) {
      noises[i * WIDTH + lane] = 1 / (at.powers[i] > floor ? at.powers[i] : floor);
    }
  }

  /** Returns {@code |N_kj|^2} on the subcarrier whose users are counted from the first. */
  final double square(int lane, int first, int k, int j) {
    int at = ((first + k) * users + j) * ENTRY + lane;
    return inverse[at] * inverse[at] + inverse[at + WIDTH] * inverse[at + WIDTH];
  }

  /** Returns {@code N_kk} there. */
  final double error(int lane, int first, int k) {
    return inverse[((first + k) * users + k) * ENTRY + lane];
  }

  /** Finds what the factors would lose in a set of lanes. */
  final void judge(int lanes) {
    for (int left = lanes; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      losses[lane] = loss(lane);
    }
  }

  /** Returns the lanes, of those judged, that gain more than a share of a row's worth. */
  final int gains(double margin) {
    int lanes = 0;
    for (int lane = 0; lane < WIDTH; lane++) {
      lanes |= losses[lane] < -margin * worths[lane] - 1e-13 ? 1 << lane : 0;
    }
    return lanes;
  }

  /** Returns the weighted rates, in nats, that a lane's factors would lose. */
  abstract double loss(int lane);

  /**
   * Gives a placement its merit at the powers that N was found for, and then better powers. Returns
   * whether those differ much.
   */
  abstract boolean improve(int lane, Placement at);
}
