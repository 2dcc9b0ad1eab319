package org.trihybrid.internal.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;

/**
 * What a precoder achieves. It uses no backend and nothing of a solver's state, so a reported
 * figure is always the returned precoder's own.
 */
public final class Score {
  private final Problem problem;
  private final double[] rates;
  private final double[] sinr;
  private final double[] portPowers;
  private double power;

  /** Measures a precoder whose shapes fit the problem. */
  public Score(Problem problem, Whitened channel, Precoder precoder) {
    this(problem, channel, precoder, null);
  }

  /**
   * Also writes what each user's antennas hear of its own streams, at the power of each stream. A
   * row is an antenna, and a column a subcarrier of a stream.
   */
  public Score(Problem problem, Whitened channel, Precoder precoder, @Nullable Dense heard) {
    this.problem = problem;
    rates = new double[problem.users()];
    sinr = new double[problem.users()];
    portPowers = new double[problem.ports()];
    double[][] gainRe = Matrices.rows(problem.antennas(), problem.streams());
    double[][] gainIm = Matrices.rows(problem.antennas(), problem.streams());
    double[] powers = new double[problem.streams()];
    double[] beam = new double[2 * powers.length];
    Ports ports = Ports.of(problem, channel, precoder);
    for (int subcarrier = 0; subcarrier < problem.subcarriers(); subcarrier++) {
      radiate(ports, precoder, subcarrier, beam, powers, gainRe, gainIm);
      for (int stream = 0; heard != null && stream < powers.length; stream++) {
        int first = stream / problem.links().streams() * problem.links().antennas();
        int end = first + problem.links().antennas();
        double gain = Double.MIN_NORMAL;
        for (int row = first; row < end; row++) {
          gain +=
              gainRe[row][stream] * gainRe[row][stream] + gainIm[row][stream] * gainIm[row][stream];
        }
        double scale = Math.sqrt(problem.subcarriers() * powers[stream]) / Math.sqrt(gain);
        int column = stream % problem.links().streams() * problem.subcarriers() + subcarrier;
        for (int row = first; row < end; row++) {
          heard.set(row, column, scale * gainRe[row][stream], scale * gainIm[row][stream]);
        }
      }
      for (int user = 0; user < rates.length; user++) {
        sinr[user] = Receiver.sinr(problem.links(), user, gainRe, gainIm);
        rates[user] += Rates.of(sinr[user]) / problem.subcarriers();
      }
    }
    if (problem.subcarriers() > 1) {
      Arrays.setAll(sinr, user -> StrictMath.expm1(rates[user] * Rates.LN2));
    }
  }

  private Score(Score one) {
    problem = one.problem;
    rates = new double[one.rates.length];
    sinr = new double[rates.length];
    portPowers = one.portPowers;
    power = one.power;
  }

  /** Returns the score with the mean rates of one precoder on several channels. */
  public static Score mean(List<Score> scores) {
    Score mean = new Score(scores.get(0));
    for (Score each : scores) {
      Arrays.setAll(mean.rates, user -> mean.rates[user] + each.rates[user] / scores.size());
    }
    Arrays.setAll(mean.sinr, user -> StrictMath.expm1(mean.rates[user] * Rates.LN2));
    return mean;
  }

  /** Adds a subcarrier's power, and writes the streams' powers and each antenna's gains. */
  private void radiate(
      Ports ports,
      Precoder precoder,
      int subcarrier,
      double[] beam,
      double[] powers,
      double[][] gainRe,
      double[][] gainIm) {
    Arrays.fill(powers, 0);
    for (int antenna = 0; antenna < gainRe.length; antenna++) {
      Arrays.fill(gainRe[antenna], 0);
      Arrays.fill(gainIm[antenna], 0);
    }
    Whitened channel = ports.channel();
    ComplexMatrix analog = problem.wiring().analog(precoder, subcarrier);
    for (int port = 0; port < portPowers.length; port++) {
      send(analog, port, precoder.digitals().get(subcarrier), beam);
      for (int stream = 0; stream < powers.length; stream++) {
        double sent =
            beam[2 * stream] * beam[2 * stream] + beam[2 * stream + 1] * beam[2 * stream + 1];
        powers[stream] += sent;
        portPowers[port] += sent;
      }
      int point = ports.points()[port];
      for (int antenna = 0; antenna < gainRe.length; antenna++) {
        int column = antenna * problem.subcarriers() + subcarrier;
        double re = channel.real()[column][point];
        double im = -channel.imag()[column][point];
        double[] heardRe = gainRe[antenna];
        double[] heardIm = gainIm[antenna];
        for (int stream = 0; stream != powers.length; stream++) {
          heardRe[stream] += re * beam[2 * stream] - im * beam[2 * stream + 1];
          heardIm[stream] += re * beam[2 * stream + 1] + im * beam[2 * stream];
        }
      }
    }
    for (double each : powers) {
      power += each;
    }
  }

  /** Writes a port's row of {@code F_RF F_BB}, with each real part before its imaginary one. */
  private static void send(ComplexMatrix analog, int port, ComplexMatrix digital, double[] beam) {
    Arrays.fill(beam, 0);
    for (int chain = 0; chain < digital.rows(); chain++) {
      double re = analog.real(port, chain);
      double im = analog.imag(port, chain);
      // Most entries of F_RF are 0, unless it is fully connected.
      for (int stream = 0; (re != 0 || im != 0) && stream != digital.columns(); stream++) {
        double a = digital.real(chain, stream);
        double b = digital.imag(chain, stream);
        beam[2 * stream] += re * a - im * b;
        beam[2 * stream + 1] += re * b + im * a;
      }
    }
  }

  /** Returns each user's rate. The caller must not change it. */
  public double[] rates() {
    return rates;
  }

  /** Returns the SINR at which one stream would have each user's rate. Do not change it. */
  public double[] sinr() {
    return sinr;
  }

  /** Returns each port's power. Do not change it. */
  public double[] portPowers() {
    return portPowers;
  }

  /** Returns the transmit power. */
  public double power() {
    return power;
  }

  /** Returns the objective, for weights with a mean of 1. */
  public double objective() {
    return problem.value(rates, power);
  }

  /** Returns the {@link Problem#merit}. */
  public double merit() {
    return problem.merit(rates, power);
  }

  /** Returns the largest factor on the power that keeps every limit. */
  public double room() {
    return problem.room(portPowers);
  }
}
