package org.trihybrid;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trihybrid.internal.model.Problem;

/**
 * The fully digital optimum of a small problem with three users, by trying every selection on a
 * grid of uplink powers. It shares no code with the solvers, and each value is that of a real
 * design.
 */
public final class PowerGrid {
  private static final int STEPS = 8;

  private PowerGrid() {}

  /**
   * Returns the best objective that the grid meets, with ever finer steps around its best point.
   */
  public static double best(Problem problem, Channel channel, double noise) {
    return selections(problem).stream()
        .mapToDouble(points -> best(problem, gram(channel, points, problem.maxPower() / noise)))
        .max()
        .orElseThrow();
  }

  /** Returns each set of points that keeps the spacing rule. */
  public static List<int[]> selections(Problem problem) {
    List<int[]> sets = List.of(new int[0]);
    for (int port = 0; port < problem.ports(); port++) {
      sets = sets.stream().flatMap(set -> longer(problem, set).stream()).toList();
    }
    return problem.movable()
        ? sets
        : List.of(Arrays.copyOf(problem.geometry().lattice(), problem.ports()));
  }

  private static List<int[]> longer(Problem problem, int[] set) {
    return IntStream.range(set.length == 0 ? 0 : set[set.length - 1] + 1, problem.points())
        .filter(next -> IntStream.of(set).noneMatch(n -> problem.geometry().tooClose(n, next)))
        .mapToObj(next -> IntStream.concat(IntStream.of(set), IntStream.of(next)).toArray())
        .toList();
  }

  private static Complex[][] gram(Channel channel, int[] points, double snr) {
    Complex[][] h = Complex.of(channel.matrix());
    return Complex.matrix(
        3,
        3,
        (i, j) ->
            Complex.sum(points.length, n -> h[points[n]][i].conjugate().times(h[points[n]][j]))
                .times(snr));
  }

  private static double best(Problem problem, Complex[][] gram) {
    ToDoubleFunction<double[]> objective =
        q -> {
          double sent = q[0] + q[1] + q[2];
          if (q[0] < 0 || q[1] < 0 || q[2] < 0 || sent > 1) {
            return -1;
          }
          double rate = 0;
          for (int k = 0; k < 3; k++) {
            rate += problem.weights()[k] * StrictMath.log1p(sinr(gram, q, k)) / StrictMath.log(2);
          }
          return problem.value(rate, sent * problem.maxPower());
        };
    double[] at = around(objective, new double[] {0.5, 0.5, 0.5}, 1.0 / STEPS, STEPS / 2);
    for (double step = 0.5 / STEPS; step > 1e-5; step /= 2) {
      at = around(objective, around(objective, at, step, 1), step, 1);
    }
    return objective.applyAsDouble(at);
  }

  private static double[] around(
      ToDoubleFunction<double[]> objective, double[] centre, double step, int reach) {
    double[] best = centre;
    double most = -1;
    int side = 2 * reach + 1;
    for (int cell = 0; cell < side * side * side; cell++) {
      double[] q = {
        centre[0] + step * (cell % side - reach),
        centre[1] + step * (cell / side % side - reach),
        centre[2] + step * (cell / side / side - reach)
      };
      double value = objective.applyAsDouble(q);
      best = value > most ? q : best;
      most = Math.max(most, value);
    }
    return best;
  }

  /** Takes the two other users out of the Gram matrix, one after the other. */
  private static double sinr(Complex[][] g, double[] q, int k) {
    int i = (k + 1) % 3;
    int j = (k + 2) % 3;
    double first = q[i] / (1 + q[i] * g[i][i].re());
    double own = g[k][k].re() - first * square(g[k][i]);
    double other = g[j][j].re() - first * square(g[j][i]);
    Complex cross = g[k][j].plus(g[k][i].times(g[i][j]).times(-first));
    return q[k] * Math.max(0, own - square(cross) * q[j] / (1 + q[j] * other));
  }

  private static double square(Complex value) {
    return value.re() * value.re() + value.im() * value.im();
  }
}
