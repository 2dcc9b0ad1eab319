package org.trihybrid.internal.general;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.search.Kicker;

/** Starts a network afresh, for the points and the T of a workspace. */
final class Starts {

  /** The share of its power that a stream keeps if it is not chosen. */
  private static final double DIMMED = 1e-8;

  private final DesignWorkspace bench;
  private final BackendKernelMatrix mixer;

  /** Each chain's stream, with all users' first streams counted before their second ones. */
  private final int[] favourites;

  Starts(DesignWorkspace bench) {
    this.bench = bench;
    Problem problem = bench.problem;
    int chains = problem.chains();
    mixer = new BackendKernelMatrix(bench.algebra, chains, bench.channel.dense.columns());
    favourites = new int[chains];
  }

  /**
   * Each chain starts from a random mixture of the streams' channels, and may favour one stream.
   * Where each must, a start that is not matched deals the streams out at random.
   */
  void start(boolean matched, UniformRandomProvider random) {
    choose(matched, random);
    bench.stage = bench.own;
    for (int chain = 1;
        !matched && bench.own.followsStreams() && chain < favourites.length;
        chain++) {
      Kicker.trade(favourites, chain, random.nextInt(chain + 1));
    }
    mix(matched || isShort() || bench.own.followsStreams(), random);
    bench.own.start(mixer, random);
    bench.own.round(random);
  }

  /** Returns whether there are fewer chains than streams. */
  boolean isShort() {
    return favourites.length < bench.problem.streams();
  }

  /**
   * Gives each chain a stream to favour. Where chains are short, it switches off the stream of
   * least worth until enough are left, and chance may weigh in. Users with targets then get all
   * streams back, and so does every other random start in a band.
   */
  private void choose(boolean best, UniformRandomProvider random) {
    Problem problem = bench.problem;
    int streams = problem.links().streams();
    int[] left = new int[problem.users()];
    Arrays.fill(left, streams);
    if (isShort()) {
      // Behind the old phases, the streams that those left out would look worthless.
      bench.stage = bench.own.standIn();
      bench.startStreams();
      double[] worth = new double[left.length];
      Arrays.setAll(
          worth,
          k ->
              (problem.weights()[k] + problem.demands().floors()[k])
                  * (best ? 1 : 1 + random.nextDouble()));
      for (int count = problem.streams(); count > favourites.length; count--) {
        dropWeakest(left, worth);
      }
      if (problem.demands().hasTargets()
          || (!best && problem.subcarriers() > 1 && random.nextBoolean())) {
        bench.startStreams();
      }
      bench.appraise();
    }
    for (int chain = 0, stream = 0;
        chain < favourites.length;
        stream = (stream + 1) % problem.streams()) {
      if (stream / left.length < left[stream % left.length]) {
        favourites[chain++] = stream;
      }
    }
  }

  private void dropWeakest(int[] left, double[] worth) {
    BandUplink uplink = bench.uplink;
    uplink.scale(bench.goal.split.scales);
    uplink.evaluate();
    int weakest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < left.length; k++) {
      // A user's last stream is weaker than its mean one.
      double each = worth[k] * uplink.rates[k] / (left[k] * left[k]);
      if (left[k] > 0 && !(each >= least)) {
        weakest = k;
        least = each;
      }
    }
    left[weakest]--;
    for (int lane = 0; lane < uplink.gram.lanes; lane++) {
      uplink.multiply(weakest * bench.problem.links().streams() + left[weakest], lane, DIMMED);
    }
    uplink.reshaped();
  }

  /** Writes the adjoint of T times a random matrix. */
  private void mix(boolean matched, UniformRandomProvider random) {
    Problem problem = bench.problem;
    Dense sent = bench.uplink.sent;
    int lanes = problem.subcarriers();
    int streams = problem.links().streams();
    int antennas = problem.links().antennas();
    mixer.dense.clear();
    for (int chain = 0; chain < favourites.length; chain++) {
      for (int stream = 0; stream < problem.streams(); stream++) {
        int user = stream % problem.users();
        double size = matched && stream != favourites[chain] ? 0.02 : 1;
        for (int lane = 0; lane < lanes; lane++) {
          double re = size * (random.nextDouble() - 0.5);
          double im = size * (random.nextDouble() - 0.5);
          for (int row = user * antennas; row < (user + 1) * antennas; row++) {
            int from = (row * streams + stream / problem.users()) * lanes + lane;
            int to = chain * mixer.dense.stride + row * lanes + lane;
            mixer.dense.re[to] += re * sent.re[from] + im * sent.im[from];
            mixer.dense.im[to] += im * sent.re[from] - re * sent.im[from];
          }
        }
      }
    }
  }
}
