package org.trihybrid.internal.general;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.BuiltinBackend;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Whitened;

/**
 * Bounds any objective on given points by the broadcast channel's capacity region, which
 * dirty-paper coding reaches. For any weights, the weighted capacity is concave in the dual
 * uplink's covariances, so its tangent plane at a climb's end lies above every weighted sum of
 * rates at every power. The bound therefore holds however early the climb stops. It ignores floors
 * that bind a sum, and of the ports' limits it knows only their total.
 */
public final class BandBound {
  private static final double TOLERANCE = 1e-8;

  /** Covers what rounding can take from a marginal gain, as a share of the gain in silence. */
  private static final double ROUNDING = 1e-15;

  private final Problem problem;
  private final Kernels kernels = Simd.kernels();
  private final int users;
  private final int antennas;
  private final int lanes;

  /** The weights of the climb, which fall from the first user to the last. */
  private final double[] sorted;

  private final Dense rows;
  private final BandUplink uplink;
  private final Goal goal;
  private final Climb climb;
  private final Blocks blocks;
  private final Batch heard;
  private final Batch weighted;
  private final Batch marginals;

  /** The tangent: no weighted sum of rates exceeds {@code intercept + slope power}. */
  private double intercept;

  private double slope;

  /** Creates the workspace. */
  public BandBound(Problem problem) {
    this.problem = problem;
    users = problem.users();
    antennas = problem.links().antennas();
    lanes = problem.subcarriers();
    sorted = new double[users];

    Problem capacity =
        problem
            .with(lanes, antennas)
            .with(problem.objective(), sorted, problem.budget(), Demands.none(users));
    rows = new Dense(problem.ports(), problem.antennas() * lanes);
    uplink = new BandUplink(kernels, users, capacity.links(), true);
    goal = new SumGoal(capacity, uplink, new Prices(capacity));
    climb = new Climb(capacity, uplink, goal);
    blocks = new Blocks(new BuiltinBackend().open(), antennas);
    heard = new Batch(problem.antennas(), problem.antennas(), lanes);
    weighted = new Batch(problem.antennas(), problem.antennas(), lanes);
    marginals = new Batch(problem.antennas(), problem.antennas(), lanes);
  }

  /**
   * Returns a value of the objective that no precoder on these points exceeds.
   *
   * @param power that of the design, near which a bound on the least power is tight
   */
  public double of(Whitened channel, int[] selection, double power) {
    double[] gains = gains(channel, selection);
    double budget = problem.budget();
    double[] floors = problem.demands().floors();
    return switch (problem.demands().aim()) {
      case SUM -> {
        touch(channel, selection, problem.weights(), 1);
        // Along the tangent the objective is monotone in the power, so one end is its peak.
        yield Math.max(
            problem.value(intercept, 0), problem.value(intercept + slope * budget, budget));
      }
      case MAX_MIN -> {
        double[] weights = byNeed(problem.weights(), gains);
        touch(channel, selection, weights, 1);
        yield (intercept + slope * budget) / problem.weightedSum(weights);
      }
      case LEAST_POWER -> {
        double[] weights = byNeed(floors, gains);
        touch(channel, selection, weights, Math.max(power / budget, 1e-30));
        double needed = IntStream.range(0, users).mapToDouble(k -> weights[k] * floors[k]).sum();
        // The nearest design of an outage has less power than one that met the floors would.
        yield -Math.min(power, slope > 0 ? Math.max(0, needed - intercept) / slope : power);
      }
    };
  }

  /** Any weights give a bound. A close one weighs each user who has a claim by its weakness. */
  private static double[] byNeed(double[] claims, double[] gains) {
    double[] weights = new double[claims.length];
    Arrays.setAll(weights, k -> claims[k] > 0 ? 1 / Math.max(gains[k], 1e-100) : 0);
    double largest = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(weights, k -> weights[k] / largest);
    return weights;
  }

  private double[] gains(Whitened channel, int[] selection) {
    double[] gains = new double[users];
    for (int column = 0; column < rows.columns(); column++) {
      for (int point : selection) {
        double re = channel.real()[column][point];
        double im = channel.imag()[column][point];
        gains[column / (antennas * lanes)] += re * re + im * im;
      }
    }
    return gains;
  }

  /** Climbs the weighted capacity within a share of the budget, and finds the tangent there. */
  private void touch(Whitened channel, int[] selection, double[] weights, double share) {
    int[] order =
        IntStream.range(0, users)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -weights[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    int each = antennas * lanes;
    for (int column = 0; column < rows.columns(); column++) {
      int from = order[column / each] * each + column % each;
      for (int port = 0; port < selection.length; port++) {
        rows.set(
            port,
            column,
            channel.real()[from][selection[port]],
            channel.imag()[from][selection[port]]);
      }
    }
    Arrays.setAll(sorted, k -> weights[order[k]]);
    Batch all = new Batch(rows, lanes);
    kernels.multiplyEach(all.adjoint(), all, true, uplink.gram);
    goal.prices.limitTo(share * problem.budget());
    double gain = Matrices.squaredNorm(rows) / rows.columns();
    blocks.start(uplink, sorted, Math.min(problem.budget(), problem.bestPower(gain)));
    goal.restart();
    climb.climb(null, TOLERANCE);
    goal.value();
    findTangent();
  }

  /**
   * With {@code U = G T V}, the derivative by user j's covariance is its block of {@code w_j G -
   * sum_i min(w_i, w_j) U_i U_i^H}.
   */
  private void findTangent() {
    kernels.multiplyEach(uplink.heard, uplink.whitened, false, heard);
    for (int row = 0; row < users * antennas; row++) {
      for (int i = 0; i < users * antennas; i++) {
        double weight = Math.min(sorted[row / antennas], sorted[i / antennas]);
        for (int at = heard.at(row, i), end = at + lanes; at < end; at++) {
          weighted.re[at] = weight * heard.re[at];
          weighted.im[at] = weight * heard.im[at];
        }
      }
    }
    kernels.multiplyEach(
        weighted.rowBlocks(users),
        heard.rowBlocks(users).adjoint(),
        false,
        marginals.diagonalBlocks(users));
    slope = 0;
    for (int j = 0; j < users; j++) {
      for (int lane = 0; lane < lanes; lane++) {
        slope = Math.max(slope, steepest(j, lane) / Rates.LN2);
      }
    }
    uplink.differentiate(sorted);
    Dense slopes = uplink.slopes();
    intercept = 0;
    for (int k = 0; k < users; k++) {
      intercept += sorted[k] * (uplink.rates[k] + 10 * ROUNDING);
    }
    for (int at = 0; at < users * uplink.entries(); at++) {
      intercept -= slopes.re[at] * uplink.sent.re[at] + slopes.im[at] * uplink.sent.im[at];
    }
  }

  private double steepest(int user, int lane) {
    double silent = 0;
    for (int row = user * antennas; row < (user + 1) * antennas; row++) {
      for (int column = user * antennas; column <= row; column++) {
        int at = marginals.at(row, column) + lane;
        marginals.re[at] = sorted[user] * uplink.gram.re[at] - marginals.re[at];
        marginals.im[at] = sorted[user] * uplink.gram.im[at] - marginals.im[at];
      }
      silent += sorted[user] * uplink.gram.re[marginals.at(row, row) + lane];
    }
    blocks.decompose(marginals, user, lane);
    return blocks.values[antennas - 1] + ROUNDING * silent;
  }
}
