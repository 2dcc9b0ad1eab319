package org.trihybrid;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Plain complex arithmetic, for the checks that must share nothing with the solver. */
record Complex(double re, double im) {
  static final Complex ZERO = new Complex(0, 0);

  static Complex[][] of(ComplexMatrix matrix) {
    return matrix(
        matrix.rows(),
        matrix.columns(),
        (i, j) -> new Complex(matrix.real(i, j), matrix.imag(i, j)));
  }

  static Complex[][] matrix(int rows, int columns, BiFunction<Integer, Integer, Complex> entry) {
    return IntStream.range(0, rows)
        .mapToObj(
            i ->
                IntStream.range(0, columns)
                    .mapToObj(j -> entry.apply(i, j))
                    .toArray(Complex[]::new))
        .toArray(Complex[][]::new);
  }

  static Complex sum(int count, IntFunction<Complex> term) {
    return IntStream.range(0, count).mapToObj(term).reduce(ZERO, Complex::plus);
  }

  /**
   * Returns the base-2 logarithm of a positive definite matrix's determinant, and overwrites it.
   */
  static double logDeterminant(Complex[][] a) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += StrictMath.log(a[k][k].re) / StrictMath.log(2);
      for (int i = k + 1; i < a.length; i++) {
        Complex factor = a[i][k].times(-1 / a[k][k].re);
        for (int j = k; j < a.length; j++) {
          a[i][j] = a[i][j].plus(factor.times(a[k][j]));
        }
      }
    }
    return sum;
  }

  /** Returns each user's rate: the log-determinant, with the other users as noise. */
  static double[] rates(Channel channel, Design design, double noise) {
    return rates(channel, design, user -> noise, null, null);
  }

  static Complex turn(double angle) {
    return new Complex(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  /** Returns F_RF at a frequency. Each line takes its share of the ports that are left. */
  private static Complex[][] delayed(Design design, double frequency) {
    Complex[][] analog = of(design.analog());
    double[][] delays = design.delays();
    for (int c = 0; delays.length > 0 && c < delays[0].length; c++) {
      int chain = c;
      int[] ports =
          IntStream.range(0, analog.length).filter(n -> !analog[n][chain].equals(ZERO)).toArray();
      for (int line = 0, at = 0; line < delays.length; line++) {
        int end = at + (int) Math.ceil((ports.length - at) / (double) (delays.length - line));
        for (; at < end; at++) {
          analog[ports[at]][c] =
              analog[ports[at]][c].times(turn(-2 * Math.PI * frequency * delays[line][c]));
        }
      }
    }
    return analog;
  }

  /** Does the same with each user's own noise, any metasurface's guide and any delays' band. */
  static double[] rates(
      Channel channel, Design design, IntToDoubleFunction noise, ComplexMatrix guide, Band band) {
    int antennas = channel.antennas();
    int[] points =
        guide == null ? design.selection() : IntStream.range(0, channel.points()).toArray();
    int length = guide == null ? 1 : guide.columns();
    Complex[][] eta = guide == null ? null : of(guide);
    Complex[][] w = design.elementWeights().map(Complex::of).orElse(null);
    double[] rates = new double[channel.users()];
    for (int s = 0; s < channel.subcarriers(); s++) {
      Complex[][] h = of(channel.matrices().get(s));
      Complex[][] analog =
          delayed(
              design,
              band == null
                  ? 0
                  : band.carrier() + band.bandwidth() * ((s + 0.5) / channel.subcarriers() - 0.5));
      Complex[][] digital = of(design.digitals().get(s));
      int streams = digital[0].length;
      Complex[][] beams =
          matrix(
              points.length,
              streams,
              (n, j) ->
                  sum(digital.length, c -> analog[n / length][c].times(digital[c][j]))
                      .times(
                          w == null
                              ? turn(0)
                              : eta[n / length][n % length].times(w[n / length][n % length])));
      Complex[][] gains =
          matrix(
              h[0].length,
              streams,
              (r, j) -> sum(points.length, n -> h[points[n]][r].conjugate().times(beams[n][j])));
      for (int k = 0; k < rates.length; k++) {
        int first = k * antennas;
        for (int without : new int[] {-1, k}) {
          Complex[][] covariance =
              matrix(
                  antennas,
                  antennas,
                  (a, b) ->
                      sum(
                              streams,
                              j ->
                                  j * rates.length / streams == without
                                      ? ZERO
                                      : gains[first + a][j].times(gains[first + b][j].conjugate()))
                          .plus(
                              new Complex(
                                  a.equals(b)
                                      ? noise.applyAsDouble(first / antennas)
                                          / channel.subcarriers()
                                      : 0,
                                  0)));
          rates[k] += (without < 0 ? 1 : -1) * logDeterminant(covariance) / channel.subcarriers();
        }
      }
    }
    return rates;
  }

  Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  Complex times(double factor) {
    return new Complex(factor * re, factor * im);
  }

  Complex conjugate() {
    return new Complex(re, -im);
  }
}
