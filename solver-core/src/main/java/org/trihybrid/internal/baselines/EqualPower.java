package org.trihybrid.internal.baselines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;
import org.trihybrid.Objective;
import org.trihybrid.linalg.Matrix;

/**
 * Gives each beam the same power. The total is the most that the limits allow for spectral
 * efficiency, and for energy efficiency the one that suits these beams best.
 */
final class EqualPower {
  /** Each step of the search keeps two thirds of the range of the power's logarithm. */
  private static final int STEPS = 60;

  private static final double LEAST_LOG = -40;

  private final DesignProblem problem;
  private final List<Matrix> units = new ArrayList<>();

  /** Each subcarrier's, for each user, at a power of 1 W. */
  private final List<double[]> signals = new ArrayList<>();

  private final List<double[]> interferences = new ArrayList<>();
  private final double[] portPowers;

  EqualPower(DesignProblem problem) {
    this.problem = problem;
    portPowers = new double[problem.ports()];
  }

  /**
   * Takes the next subcarrier. A beam of zeros, such as a user's with no channel, gets no share.
   */
  void add(EffectiveChannel channel, Matrix directions) {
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
    Matrix received = channel.received(unit);
    double[] signal = new double[factors.length];
    double[] interference = new double[factors.length];
    for (int beam = 0; beam < factors.length; beam++) {
      for (int user = 0; user < factors.length; user++) {
        (beam == user ? signal : interference)[user] += square(received, user, beam);
      }
      for (int port = 0; port < portPowers.length; port++) {
        portPowers[port] +=
            square(radiated, port, beam) * factors[beam] * factors[beam] / problem.subcarriers();
      }
    }
    units.add(unit);
    signals.add(signal);
    interferences.add(interference);
  }

  /** Returns each subcarrier's F_BB. */
  List<ComplexMatrix> digitals() {
    double limit = Math.min(problem.maxPower(), problem.room(portPowers));
    double total = problem.objective() == Objective.SE ? limit : mostEfficient(limit);
    return units.stream().map(unit -> frozen(unit, Math.sqrt(total / units.size()))).toList();
  }

  private static ComplexMatrix frozen(Matrix unit, double factor) {
    double[][] re = new double[unit.rows()][unit.columns()];
    double[][] im = new double[unit.rows()][unit.columns()];
    for (int chain = 0; chain < re.length; chain++) {
      for (int beam = 0; beam < re[chain].length; beam++) {
        re[chain][beam] = factor * unit.real(chain, beam);
        im[chain][beam] = factor * unit.imag(chain, beam);
      }
    }
    return ComplexMatrix.of(re, im);
  }

  /** The rates are concave in the power and the cost is linear, so their ratio has one peak. */
  private double mostEfficient(double limit) {
    double high = StrictMath.log(limit);
    double low = Math.min(high, StrictMath.log(problem.totalPower(0))) + LEAST_LOG;
    for (int step = 0; step < STEPS; step++) {
      double third = (high - low) / 3;
      if (efficiency(StrictMath.exp(low + third)) < efficiency(StrictMath.exp(high - third))) {
        low += third;
      } else {
        high -= third;
      }
    }
    return Math.min(limit, StrictMath.exp(high));
  }

  private double efficiency(double power) {
    double[] weights = problem.weights();
    double rate = 0;
    for (int subcarrier = 0; subcarrier < units.size(); subcarrier++) {
      double[] signal = signals.get(subcarrier);
      double[] interference = interferences.get(subcarrier);
      for (int user = 0; user < signal.length; user++) {
        rate +=
            weights[user]
                * StrictMath.log1p(power * signal[user] / (1 + power * interference[user]));
      }
    }
    return rate / problem.totalPower(power);
  }

  private static double square(Matrix matrix, int row, int column) {
    double re = matrix.real(row, column);
    double im = matrix.imag(row, column);
    return re * re + im * im;
  }
}
