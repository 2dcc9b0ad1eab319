package org.trihybrid.internal.baselines;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;
import org.trihybrid.Objective;
import org.trihybrid.linalg.Matrix;

/**
 * Gives each beam the same power. The total is the limit for spectral efficiency, and for energy
 * efficiency the one that suits these beams best.
 */
final class EqualPower {
  /** Each step of the search keeps two thirds of the range of the power's logarithm. */
  private static final int STEPS = 60;

  private static final double LEAST_LOG = -40;

  private final DesignProblem problem;
  private final double[] signal;
  private final double[] interference;

  /** Takes the users' amplitudes at a total power of 1 W. */
  private EqualPower(DesignProblem problem, Matrix received) {
    this.problem = problem;
    signal = new double[problem.users()];
    interference = new double[problem.users()];
    for (int user = 0; user < signal.length; user++) {
      for (int beam = 0; beam < signal.length; beam++) {
        (beam == user ? signal : interference)[user] += square(received, user, beam);
      }
    }
  }

  /** Returns F_BB. A beam of zeros, such as that of a user with no channel, gets no share. */
  static ComplexMatrix share(DesignProblem problem, EffectiveChannel channel, Matrix directions) {
    Matrix radiated = channel.radiated(directions);
    double[] factors = new double[problem.users()];
    Arrays.setAll(
        factors,
        beam ->
            IntStream.range(0, radiated.rows())
                .mapToDouble(port -> square(radiated, port, beam))
                .sum());
    long served = Arrays.stream(factors).filter(power -> power > 1e-290).count();
    Arrays.setAll(
        factors,
        beam -> factors[beam] > 1e-290 ? 1 / Math.sqrt(factors[beam] * (double) served) : 0);
    Matrix unit = channel.scaled(directions, factors);
    double total =
        problem.objective() == Objective.SE
            ? problem.maxPower()
            : new EqualPower(problem, channel.received(unit)).mostEfficient();
    double[][] re = new double[unit.rows()][unit.columns()];
    double[][] im = new double[unit.rows()][unit.columns()];
    for (int chain = 0; chain < re.length; chain++) {
      for (int beam = 0; beam < factors.length; beam++) {
        re[chain][beam] = Math.sqrt(total) * unit.real(chain, beam);
        im[chain][beam] = Math.sqrt(total) * unit.imag(chain, beam);
      }
    }
    return ComplexMatrix.of(re, im);
  }

  /** The rates are concave in the power and the cost is linear, so their ratio has one peak. */
  private double mostEfficient() {
    double high = StrictMath.log(problem.maxPower());
    double low = Math.min(high, StrictMath.log(problem.totalPower(0))) + LEAST_LOG;
    for (int step = 0; step < STEPS; step++) {
      double third = (high - low) / 3;
      if (efficiency(StrictMath.exp(low + third)) < efficiency(StrictMath.exp(high - third))) {
        low += third;
      } else {
        high -= third;
      }
    }
    return Math.min(problem.maxPower(), StrictMath.exp(high));
  }

  private double efficiency(double power) {
    double[] weights = problem.weights();
    double rate = 0;
    for (int user = 0; user < signal.length; user++) {
      rate +=
          weights[user] * StrictMath.log1p(power * signal[user] / (1 + power * interference[user]));
    }
    return rate / problem.totalPower(power);
  }

  private static double square(Matrix matrix, int row, int column) {
    double re = matrix.real(row, column);
    double im = matrix.imag(row, column);
    return re * re + im * im;
  }
}
