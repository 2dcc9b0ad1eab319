package org.trihybrid.internal.general;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Dominant;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;

/**
 * Turns the uplink into the downlink with the same rates and the same priced power. Once a user's
 * block of T is turned by the eigenvectors of its block of M, each stream is a user with one
 * antenna. Its beam is its column of {@code E T M}, and one real system a subcarrier gives the
 * powers (Schubert and Boche, 2004).
 */
final class BandDownlink {
  /** F_BB, with a column for each subcarrier of each stream, in the square root of watts. */
  final BackendKernelMatrix digital;

  /** Each port's power. */
  final double[] portPowers;

  private final DesignWorkspace bench;
  private final BandUplink uplink;
  private final int lanes;
  private final int streams;
  private final Blocks blocks;
  private final Batch turns;
  private final BackendKernelMatrix beams;
  private final Batch beamsEach;
  private final Dominant system;
  private final double[] sentPowers;
  private final double[] norms;
  private final double[] powers;

  /** What each stream's receiver gets of its own beam and of the others, over the noise. */
  private final double[][] signal;

  private final double[][] interference;

  /** Creates the workspace, for a stage with this many RF chains. */
  BandDownlink(DesignWorkspace bench, int chains) {
    this.bench = bench;
    Problem problem = bench.problem;
    uplink = bench.uplink;
    lanes = problem.subcarriers();
    streams = problem.streams();
    int each = problem.links().streams();
    blocks = new Blocks(bench.algebra, each);
    turns = Batch.blockDiagonal(problem.users(), each, each, lanes);
    beams = new BackendKernelMatrix(bench.algebra, chains, streams * lanes);
    beamsEach = new Batch(beams.dense, lanes);
    digital = new BackendKernelMatrix(bench.algebra, chains, streams * lanes);
    portPowers = new double[problem.ports()];
    system = new Dominant(streams);
    sentPowers = new double[streams];
    norms = new double[streams];
    powers = new double[streams];
    signal = new double[lanes][streams];
    interference = new double[lanes][streams];
  }

  /** Converts the evaluated uplink. */
  void convert() {
    if (bench.problem.links().streams() > 1) {
      separateStreams();
    }
    bench.kernels.multiplyEach(bench.stage.effective(), uplink.receivers(), false, beamsEach);
    for (int lane = 0; lane < lanes; lane++) {
      allocate(lane);
    }
    Dense sent = bench.stage.precode(beams, digital);
    for (int port = 0; port < portPowers.length; port++) {
      portPowers[port] = 0;
      for (int column = 0; column < sent.columns(); column++) {
        portPowers[port] += Matrices.square(sent, port, column);
      }
    }
  }

  private void separateStreams() {
    int users = bench.problem.users();
    int each = blocks.values.length;
    for (int user = 0; user < users; user++) {
      for (int lane = 0; lane < lanes; lane++) {
        blocks.decompose(uplink.errors, user, lane);
        for (int i = 0; i < each; i++) {
          for (int j = 0; j < each; j++) {
            turns.re[turns.at(user * each + i, j) + lane] = blocks.vectors.real(i, j);
            turns.im[turns.at(user * each + i, j) + lane] = blocks.vectors.imag(i, j);
          }
        }
      }
    }
    uplink.sent.copyFrom(uplink.shape);
    bench.kernels.multiplyEach(
        uplink.precoders, turns, false, new Batch(uplink.shape, lanes).rowBlocks(users));
    uplink.scale(bench.goal.split.scales);
    uplink.evaluate();
  }

  /**
   * Stream k's receiver gets {@code c_ki = |M_ki|^2 / |beam i|^2} from a unit of power on beam i,
   * against a noise of its uplink power q_k. So {@code p_k (1 + sum_i c_ik) - sum_i c_ki p_i =
   * q_k}.
   */
  private void allocate(int lane) {
    for (int k = 0; k < streams; k++) {
      double norm = 0;
      for (int row = 0; row < beams.dense.rows(); row++) {
        norm += beamsEach.square(beamsEach.at(row, k) + lane);
      }
      // A stream that nobody hears has a beam of rounding errors, which must get no power.
      norms[k] = gain(k, lane) > 1e-13 && norm > 1e-280 ? 1 / norm : 0;
      sentPowers[k] = uplink.power(uplink.sent, k, lane);
      powers[k] = sentPowers[k];
    }
    for (int k = 0; k < streams; k++) {
      system.entries[k][k] = 1;
      for (int i = 0; i < streams; i++) {
        if (i != k) {
          system.entries[k][k] += coupling(i, k, lane);
          system.entries[k][i] = -coupling(k, i, lane);
        }
      }
    }
    system.factorise();
    system.solve(powers);
    for (int k = 0; k < streams; k++) {
      note(k, lane);
      double factor = Math.sqrt(Math.max(0, powers[k]) * norms[k] / lanes);
      for (int row = 0; row < beams.dense.rows(); row++) {
        beamsEach.re[beamsEach.at(row, k) + lane] *= factor;
        beamsEach.im[beamsEach.at(row, k) + lane] *= factor;
      }
    }
  }

  private double gain(int stream, int lane) {
    return 1 - uplink.errors.re[uplink.errors.at(stream, stream) + lane];
  }

  private double coupling(int receiver, int beam, int lane) {
    return uplink.errors.square(uplink.errors.at(receiver, beam) + lane) * norms[beam];
  }

  private void note(int k, int lane) {
    double inverse = sentPowers[k] > 1e-280 ? 1 / sentPowers[k] : 0;
    double others = 0;
    for (int i = 0; i < streams; i++) {
      others += i == k ? 0 : coupling(k, i, lane) * powers[i];
    }
    signal[lane][k] = gain(k, lane) * gain(k, lane) * norms[k] * powers[k] * inverse;
    interference[lane][k] = others * inverse;
  }

  /** Writes rates that the users reach if the power is multiplied by a factor. */
  void rates(double factor, double[] rates) {
    Arrays.fill(rates, 0);
    int each = streams / rates.length;
    for (int lane = 0; lane < lanes; lane++) {
      for (int k = 0; k < streams; k++) {
        rates[k / each] +=
            Rates.of(factor * signal[lane][k] / (1 + factor * interference[lane][k])) / lanes;
      }
    }
  }
}
