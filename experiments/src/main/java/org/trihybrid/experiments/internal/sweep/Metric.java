package org.trihybrid.experiments.internal.sweep;

import java.util.EnumSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.trihybrid.Design;

/** What a row records of a design. */
public enum Metric {
  /** Unweighted, in bit/s/Hz. */
  SE("spectralEfficiency", design -> design.performance().spectralEfficiency()),
  /** In bit/s/Hz/W. */
  EE("energyEfficiency", design -> design.performance().energyEfficiency()),
  /** In watts. */
  TRANSMIT_POWER("transmitPower", design -> design.performance().transmitPower()),
  /** What was maximised, with the users' weights. */
  OBJECTIVE("objective", design -> design.performance().objective()),
  /** The bound on the objective. */
  UPPER_BOUND("upperBound", Design::upperBound),
  /** The solver's iterations. */
  ITERATIONS("iterations", design -> (double) design.iterations()),
  /** 1 or 0, so that its mean is the share that converged. */
  CONVERGED("converged", design -> design.converged() ? 1 : 0),
  /**
   * 1 if a minimum rate is missed, so that its mean is the outage probability. Format 1 lacks it.
   */
  OUTAGE("outage", design -> design.performance().outage() ? 1 : 0),
  /** The bound on all points, or NaN without a proof. It and the next need format 3. */
  GLOBAL_BOUND("globalBound", design -> design.globalBound().orElse(Double.NaN)),
  /** 1 or 0, so that its mean is the share that is proved; or NaN without a proof. */
  PROVED("proved", design -> design.globalBound().isEmpty() ? Double.NaN : design.proved() ? 1 : 0);

  private final String column;

  @SuppressWarnings("ImmutableEnumChecker")
  private final ToDoubleFunction<Design> reader;

  Metric(String column, ToDoubleFunction<Design> reader) {
    this.column = column;
    this.reader = reader;
  }

  /** Returns the metric of a column, or refuses the name. */
  public static Metric named(String name) {
    List<String> columns = Stream.of(values()).map(Metric::column).toList();
    if (!columns.contains(name)) {
      throw new IllegalArgumentException(
          "'" + name + "' is not a metric; use one of " + String.join(", ", columns));
    }
    return values()[columns.indexOf(name)];
  }

  /** Returns those that a format's rows hold. */
  static List<Metric> inFormat(int format) {
    Metric last = List.of(CONVERGED, OUTAGE, PROVED).get(format - 1);
    return List.copyOf(EnumSet.range(SE, last));
  }

  String column() {
    return column;
  }

  double of(Design design) {
    return reader.applyAsDouble(design);
  }
}
