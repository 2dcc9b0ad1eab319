package org.trihybrid.internal.fast.dual;

import static org.trihybrid.internal.model.Rates.LN2;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Gram;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Rates;
import org.trihybrid.internal.model.Trace;
import org.trihybrid.internal.model.Whitened;

/**
 * Bounds the objective on given points by the broadcast channel's capacity, which dirty-paper
 * coding reaches. Its dual uplink (Vishwanath, Jindal and Goldsmith, 2003) cancels users in order,
 * the heaviest last, and is concave in the powers. So the tangent plane at the climb's end lies
 * above it, and the bound holds however early the climb stops. It is a workspace for one thread.
 */
public final class CapacityBound {
  private static final double TOLERANCE = 1e-12;

  private final Problem problem;
  private final int[] order;
  private final Dense rows;
  private final Gram gram;
  private final Gram left;
  private final double[] powers;
  private final double[] marginal;
  private final RateFunction capacity = (q, slopes, x, gradient) -> capacity(q, slopes);
  private final PowerClimb climb;
  private final Trace trace = new Trace();
  private double rate;

  /** Creates the workspace. */
  public CapacityBound(Problem problem) {
    this.problem = problem;
    int users = problem.users();
    order =
        IntStream.range(0, users)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -problem.weights()[k]))
            .mapToInt(Integer::intValue)
            .toArray();
    Kernels kernels = Simd.kernels();
    rows = new Dense(problem.ports(), users);
    gram = new Gram(kernels, users);
    left = new Gram(kernels, users);
    powers = new double[users];
    marginal = new double[users];
    climb = new PowerClimb(problem, capacity);
  }

  /** Returns a value that no precoder on these points exceeds. */
  public double of(Whitened channel, int[] selection) {
    for (int k = 0; k < order.length; k++) {
      for (int port = 0; port < selection.length; port++) {
        int point = selection[port];
        rows.set(port, k, channel.real()[order[k]][point], channel.imag()[order[k]][point]);
      }
    }
    gram.setProduct(rows, rows);
    Arrays.fill(powers, problem.bestPower(gram.trace() / order.length) / order.length);
    trace.clear();
    climb.climb(capacity, powers, TOLERANCE, trace);
    double intercept = rate;
    double steepest = 0;
    for (int k = 0; k < order.length; k++) {
      intercept -= powers[k] * marginal[k];
      steepest = Math.max(steepest, marginal[k]);
    }
    // Along the tangent the objective is monotone in the total power, so one end is its peak.
    double limit = problem.maxPower();
    return Math.max(
        problem.value(intercept, 0), problem.value(intercept + steepest * limit, limit));
  }

  /** Takes the powers in the order of falling weight. */
  private double capacity(double[] q, double[] slopes) {
    left.copyFrom(gram);
    Arrays.fill(marginal, 0);
    rate = 0;
    for (int k = 0; k < order.length; k++) {
      double weight = problem.weights()[order[k]];
      rate += weight * Rates.of(q[k] * left.diagonal(k));
      left.whiten(k, q[k]);
      double drop = weight - (k + 1 < order.length ? problem.weights()[order[k + 1]] : 0);
      for (int j = 0; j <= k; j++) {
        marginal[j] += drop * left.diagonal(j) * (1 / LN2);
      }
    }
    for (int k = 0; k < order.length; k++) {
      slopes[k] = q[k] * marginal[k];
    }
    return rate;
  }
}
