package org.trihybrid.io.internal.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Band;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.Layout;

/**
 * The power that one user's streams send in each direction. It leaves out beam squint, unless the
 * design has delays to undo that.
 */
final class BeamPattern {
  private static final int PEAK_STEPS = 120;

  /** So many evenly spread subcarriers stand for a wider band. */
  private static final int MAX_SUBCARRIERS = 64;

  private final Layout layout;
  private final int[] selection;
  private final int sign;

  /**
   * Each column f of F_RF F_BB that is drawn, times the root of the subcarriers that it stands for.
   */
  private final double[][] real;

  private final double[][] imag;

  /** The frequency of each, over the carrier's. */
  private final double[] squints;

  /**
   * Takes the user's columns. With {@code transpose}, a receiver gets a^T f.
   *
   * @param guide that of a metasurface
   * @param band that of any delays
   */
  BeamPattern(
      Layout layout,
      @Nullable ComplexMatrix guide,
      @Nullable Band band,
      Design design,
      int user,
      boolean transpose) {
    this.layout = layout;
    selection = guide == null ? design.selection() : IntStream.range(0, layout.points()).toArray();
    sign = transpose ? 1 : -1;
    List<ComplexMatrix> digitals = design.digitals();
    int streams = digitals.get(0).columns() / design.performance().rates().length;
    int drawn = Math.min(MAX_SUBCARRIERS, digitals.size());
    double factor = Math.sqrt((double) digitals.size() / drawn);
    real = new double[drawn * streams][selection.length];
    imag = new double[drawn * streams][selection.length];
    squints = new double[real.length];
    for (int beam = 0; beam < real.length; beam++) {
      int subcarrier = (2 * (beam / streams) + 1) * digitals.size() / (2 * drawn);
      double frequency = band == null ? 0 : frequency(band, subcarrier);
      squints[beam] = band == null ? 1 : frequency / band.carrier();
      ComplexMatrix digital = digitals.get(subcarrier);
      for (int chain = 0, column = user * streams + beam % streams;
          chain < digital.rows();
          chain++) {
        send(
            design,
            chain,
            frequency,
            factor * digital.real(chain, column),
            factor * digital.imag(chain, column),
            beam);
      }
      if (guide != null) {
        radiate(guide, design.elementWeights().orElseThrow(), beam);
      }
    }
  }

  private static double frequency(Band band, int subcarrier) {
    int count = band.subcarriers();
    return band.carrier() + (subcarrier - (count - 1) / 2.0) * band.bandwidth() / count;
  }

  /** Adds a chain's signal to the ports that it reaches, line by line. */
  private void send(Design design, int chain, double frequency, double x, double y, int beam) {
    ComplexMatrix analog = design.analog();
    double[][] delays = design.delays();
    int[] ports =
        IntStream.range(0, analog.rows())
            .filter(port -> Math.hypot(analog.real(port, chain), analog.imag(port, chain)) > 0.5)
            .toArray();
    int lines = Math.max(1, delays.length);
    for (int line = 0, at = 0; line < lines; line++) {
      double angle = delays.length == 0 ? 0 : -2 * Math.PI * frequency * delays[line][chain];
      double re = x * Math.cos(angle) - y * Math.sin(angle);
      double im = x * Math.sin(angle) + y * Math.cos(angle);
      for (int end = at + (ports.length + lines - 1 - line) / lines; at < end; at++) {
        int port = ports[at];
        real[beam][port] += re * analog.real(port, chain) - im * analog.imag(port, chain);
        imag[beam][port] += re * analog.imag(port, chain) + im * analog.real(port, chain);
      }
    }
  }

  /** Turns the ports' signals into the elements', from the last so that none is overwritten. */
  private void radiate(ComplexMatrix guide, ComplexMatrix weights, int beam) {
    for (int point = selection.length - 1; point >= 0; point--) {
      int port = point / guide.columns();
      int l = point % guide.columns();
      double x =
          guide.real(port, l) * weights.real(port, l) - guide.imag(port, l) * weights.imag(port, l);
      double y =
          guide.real(port, l) * weights.imag(port, l) + guide.imag(port, l) * weights.real(port, l);
      double re = real[beam][port];
      double im = imag[beam][port];
      real[beam][point] = x * re - y * im;
      imag[beam][point] = x * im + y * re;
    }
  }

  /**
   * Returns the sum of |a^H f|^2 in watts, where a is the steering vector of an azimuth in radians.
   */
  double power(double azimuth) {
    return power(azimuth, 0);
  }

  /** Returns the strongest direction in front of the array, on a grid of 1.5 degrees. */
  Direction peak() {
    Direction best = new Direction(0, 0);
    double most = power(0, 0);
    for (int row = 0; row <= PEAK_STEPS; row++) {
      for (int column = 0; column <= PEAK_STEPS; column++) {
        double power = power(angle(column), angle(row));
        if (power > most * (1 + 1e-9)) {
          most = power;
          best = new Direction(angle(column), angle(row));
        }
      }
    }
    return best;
  }

  private static double angle(int step) {
    return Math.PI * ((double) step / PEAK_STEPS - 0.5);
  }

  /** Returns that power at any elevation. */
  double power(double azimuth, double elevation) {
    double[] re = new double[real.length];
    double[] im = new double[real.length];
    for (int port = 0; port < selection.length; port++) {
      double phase = sign * layout.phase(selection[port], azimuth, elevation);
      double cos = 0;
      double sin = 0;
      for (int beam = 0; beam < real.length; beam++) {
        if (beam == 0 || squints[beam] != squints[beam - 1]) {
          cos = Math.cos(squints[beam] * phase);
          sin = Math.sin(squints[beam] * phase);
        }
        re[beam] += cos * real[beam][port] - sin * imag[beam][port];
        im[beam] += cos * imag[beam][port] + sin * real[beam][port];
      }
    }
    return IntStream.range(0, re.length)
        .mapToDouble(beam -> re[beam] * re[beam] + im[beam] * im[beam])
        .sum();
  }

  /** Two angles, in radians. */
  record Direction(double azimuth, double elevation) {}
}
