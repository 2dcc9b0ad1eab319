package org.trihybrid.io.internal.evaluate;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Solution;

/**
 * One design as a file holds it. Its shapes agree with each other; its constraints are unchecked.
 *
 * @param selection each port's point, from 0
 * @param everyPoint whether the file named no points, so that each point is a port
 * @param analog F_RF
 * @param digitals each subcarrier's F_BB
 * @param elementWeights those of a metasurface, ports x elements
 * @param delays in seconds, indexed {@code [line][chain]}; or no lines
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredDesign(
    int[] selection,
    boolean everyPoint,
    ComplexMatrix analog,
    List<ComplexMatrix> digitals,
    @Nullable ComplexMatrix elementWeights,
    double[][] delays) {
  /** The designer's limit, checked before an identity of this size is built. */
  private static final int MAX_PORTS = 4096;

  /** Joins the parts that a file has. Its points count from {@code base}. */
  static StoredDesign of(
      double @Nullable [] points,
      int base,
      @Nullable ComplexMatrix analog,
      @Nullable List<ComplexMatrix> digital,
      @Nullable List<ComplexMatrix> precoder)
      throws IOException {
    if (precoder != null && analog == null && digital == null) {
      return of(points, base, identity(precoder.get(0).rows()), precoder, null);
    }
    if (analog == null || digital == null) {
      throw new IOException(
          "it has no "
              + (analog == null ? "analog" : "digital")
              + "; a design is selection, analog and digital, or a fully digital precoder");
    }
    if (analog.columns() != digital.get(0).rows()) {
      throw new IOException(
          "analog has "
              + analog.columns()
              + " columns, but digital has "
              + digital.get(0).rows()
              + " rows; they must be ports x RF chains and RF chains x users");
    }
    int ports = analog.rows();
    return points == null
        ? new StoredDesign(
            IntStream.range(0, ports).toArray(), true, analog, digital, null, new double[0][])
        : new StoredDesign(
            indices(points, base, ports), false, analog, digital, null, new double[0][]);
  }

  /** Adds what the file has of these. A metasurface needs no selection, as its points are given. */
  StoredDesign with(@Nullable ComplexMatrix weights, @Nullable ComplexMatrix seconds)
      throws IOException {
    if (seconds != null
        && Arrays.stream(seconds.imag()).flatMapToDouble(Arrays::stream).anyMatch(im -> im != 0)) {
      throw new IOException("delays must be real numbers of seconds");
    }
    int step = weights != null && everyPoint ? weights.columns() : 1;
    return new StoredDesign(
        Arrays.stream(selection).map(point -> point * step).toArray(),
        everyPoint && weights == null,
        analog,
        digitals,
        weights,
        seconds == null ? delays : seconds.real());
  }

  /** Returns it as the designer scores it. */
  Solution solution() {
    Solution plain = Solution.ofSubcarriers(selection, analog, digitals).withDelays(delays);
    return elementWeights == null ? plain : plain.withElementWeights(elementWeights);
  }

  /** Returns the number of all users' streams. */
  int streams() {
    return digitals.get(0).columns();
  }

  /** Makes a matrix, and names it if its entries are ragged or not finite. */
  static ComplexMatrix matrix(String name, double[][] real, double[][] imag) throws IOException {
    try {
      return ComplexMatrix.of(real, imag);
    } catch (IllegalArgumentException fault) {
      throw new IOException("in " + name + ", " + fault.getMessage(), fault);
    }
  }

  private static int[] indices(double[] points, int base, int ports) throws IOException {
    if (points.length != ports) {
      throw new IOException(
          "selection has "
              + points.length
              + " points, but the precoder has "
              + ports
              + " rows; give one point for each port");
    }
    int[] selection = new int[ports];
    for (int port = 0; port < ports; port++) {
      double point = points[port];
      if (!(point >= base && point < Integer.MAX_VALUE && point == Math.rint(point))) {
        throw new IOException(
            "selection holds "
                + point
                + ", but this format's points are whole numbers from "
                + base);
      }
      selection[port] = (int) point - base;
    }
    return selection;
  }

  private static ComplexMatrix identity(int ports) throws IOException {
    if (ports > MAX_PORTS) {
      throw new IOException(
          "precoder has " + ports + " rows, above the limit of " + MAX_PORTS + " ports");
    }
    double[][] real = new double[ports][ports];
    for (int port = 0; port < ports; port++) {
      real[port][port] = 1;
    }
    return ComplexMatrix.of(real, new double[ports][ports]);
  }

  /** Returns the architecture that the zeros of the analog matrix suggest, as its flag's value. */
  String architecture() {
    int zeros = 0;
    boolean identity = analog.rows() == analog.columns();
    for (int port = 0; port < analog.rows(); port++) {
      for (int chain = 0; chain < analog.columns(); chain++) {
        double real = analog.real(port, chain);
        double imag = analog.imag(port, chain);
        zeros += real == 0 && imag == 0 ? 1 : 0;
        identity &= real == (port == chain ? 1 : 0) && imag == 0;
      }
    }
    if (identity) {
      return "fd";
    }
    return zeros > 0 && zeros >= analog.rows() * (analog.columns() - 1) ? "pc" : "fc";
  }
}
