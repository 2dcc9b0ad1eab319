package org.trihybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.PortLimits;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Surface;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.network.Networks;

/** Finds the constraints that a precoder breaks, and names the first case of each. */
final class Constraints {
  /** Wide enough for a precoder stored in single precision. */
  private static final double TOLERANCE = 1e-6;

  private final Problem problem;
  private final Precoder precoder;
  private final List<String> broken = new ArrayList<>();

  private Constraints(Problem problem, Precoder precoder) {
    this.problem = problem;
    this.precoder = precoder;
  }

  /** Refuses a precoder that cannot be scored at all. */
  static void requireShapes(Problem problem, Precoder precoder) {
    requireSelection(problem, precoder);
    requireAnalog(problem, precoder);
    int chains = problem.wiring().chains();
    Require.that(
        precoder.digitals().size() == problem.subcarriers(),
        "the channel has %d subcarriers, but there are digital precoders for %d",
        problem.subcarriers(),
        precoder.digitals().size());
    String axes =
        problem.links().streams() == 1 ? "RF chains x users" : "RF chains x all users' streams";
    for (ComplexMatrix digital : precoder.digitals()) {
      requireShape("digital", digital, chains, problem.streams(), axes);
    }
  }

  private static void requireSelection(Problem problem, Precoder precoder) {
    Require.that(
        precoder.selection().length == problem.ports(),
        "the selection has %d points, but there are %d ports",
        precoder.selection().length,
        problem.ports());
    for (int point : precoder.selection()) {
      Require.between("a selected point", point, 0, problem.points() - 1);
    }
  }

  private static void requireAnalog(Problem problem, Precoder precoder) {
    int chains = problem.wiring().chains();
    requireShape("analog", precoder.analog(), problem.ports(), chains, "ports x RF chains");
    requireElements(problem.wiring(), precoder);
    double[][] delays = precoder.delays();
    int lines = problem.wiring().lines();
    Require.that(
        delays.length == lines && (lines == 0 || delays[0].length == chains),
        "the precoder has %s, but the hardware has %s",
        delays.length == 0 ? "no delays" : delays.length + " x " + delays[0].length + " delays",
        lines == 0 ? "no delay lines" : lines + " x " + chains + " (lines x RF chains)");
  }

  /** Refuses an earlier design whose kept part this hardware cannot have. */
  static void requireKeepable(Problem problem, Precoder earlier, Kept kept) {
    requireSelection(problem, earlier);
    Constraints constraints = new Constraints(problem, earlier);
    constraints.checkSpacing();
    constraints.checkFixedPoints();
    if (kept == Kept.ANALOG) {
      requireAnalog(problem, earlier);
      constraints.broken.addAll(Networks.of(problem).faults(earlier));
    }
    Require.that(
        constraints.broken.isEmpty(),
        "the earlier design cannot be kept: %s",
        String.join("; ", constraints.broken));
  }

  private static void requireElements(Wiring wiring, Precoder precoder) {
    Surface surface = wiring.surface();
    ComplexMatrix weights = precoder.elementWeights();
    Require.that(
        (surface == null) == (weights == null),
        surface == null
            ? "the precoder has element weights, but the array is no metasurface"
            : "a metasurface needs element weights, but the precoder has none");
    if (surface != null && weights != null) {
      requireShape("elements'", weights, wiring.ports(), surface.elements(), "ports x elements");
    }
  }

  private static void requireShape(
      String name, ComplexMatrix matrix, int rows, int columns, String axes) {
    Require.that(
        matrix.rows() == rows && matrix.columns() == columns,
        "the %s precoder is %d x %d, but must be %d x %d (%s)",
        name,
        matrix.rows(),
        matrix.columns(),
        rows,
        columns,
        axes);
  }

  /** Returns the broken constraints on the hardware. */
  static List<String> brokenBy(Problem problem, Precoder precoder, Score score) {
    Constraints constraints = new Constraints(problem, precoder);
    constraints.checkSpacing();
    constraints.checkFixedPoints();
    constraints.broken.addAll(Networks.of(problem).faults(precoder));
    constraints.checkPower(score);
    return List.copyOf(constraints.broken);
  }

  /** Names the first user whose rate is below its floor, if there is one. */
  static Optional<String> missedFloor(Demands demands, double[] rates) {
    for (int user = 0; user < rates.length; user++) {
      if (demands.misses(user, rates[user])) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "user %d (counted from 0) has a rate of %.7g bit/s/Hz, below its minimum of %.7g",
                user,
                rates[user],
                demands.floors()[user]));
      }
    }
    return Optional.empty();
  }

  private void checkPower(Score score) {
    if (!(score.power() <= problem.maxPower() * (1 + TOLERANCE))) {
      report(
          "the transmit power is %.7g W, above the limit of %.7g W",
          score.power(), problem.maxPower());
    }
    PortLimits limits = problem.demands().portLimits();
    for (int group = 0; group < limits.groups(); group++) {
      double power = limits.power(group, score.portPowers());
      if (power > limits.watts()[group] * (1 + TOLERANCE)) {
        report(
            "%s %d (counted from 0) sends %.7g W, above its limit of %.7g W",
            limits.groups() == problem.ports() ? "port" : "the group of ports",
            group,
            power,
            limits.watts()[group]);
        return;
      }
    }
  }

  private void checkSpacing() {
    int[] points = precoder.selection();
    for (int port = 1; port < points.length; port++) {
      for (int other = 0; other < port; other++) {
        if (problem.geometry().tooClose(points[port], points[other])) {
          report(
              "ports %d and %d are too close, at points %d and %d (counted from 0)",
              other, port, points[other], points[port]);
          return;
        }
      }
    }
  }

  private void checkFixedPoints() {
    int[] points = precoder.selection().clone();
    boolean guides = problem.wiring().surface() != null;
    if (!guides) {
      Arrays.sort(points);
    }
    if (!problem.movable()
        && !Arrays.equals(points, Arrays.copyOf(problem.geometry().lattice(), points.length))) {
      report(
          "the points are not %s",
          guides ? "the first elements of the guides" : "those of the fixed array");
    }
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void report(String format, Object... values) {
    broken.add(String.format(Locale.ROOT, format, values));
  }
}
