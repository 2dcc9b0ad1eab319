package org.trihybrid;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.trihybrid.internal.fast.dual.CapacityBound;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Packing;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;

/** Settings applied to one size of channel: the checked problem, and the search that solves it. */
final class Plan {
  /** The most unknowns of a system that {@code literal} builds: 1 GB for it and its factor. */
  private static final int MAX_LITERAL = 4096;

  /** Above this SNR, 120 dB, rounding swamps the noise. */
  private static final double MAX_SNR = 1e12;

  private final Settings settings;
  private final Problem problem;
  private final double weightScale;
  private final Search search;
  private final Pool<CapacityBound> bounds;

  Plan(Settings settings, int points, int users) {
    this.settings = settings;
    int ports = settings.ports();
    Require.between("users", users, 1, Designer.MAX_USERS);
    Require.that(
        users <= ports,
        "%d users need at least as many ports, but there are %d; add ports or serve fewer users",
        users,
        ports);
    Require.that(
        settings.schedule().strategy() != Strategy.LITERAL || ports * users <= MAX_LITERAL,
        "strategy literal takes at most %d ports x users, not %d; use newton",
        MAX_LITERAL,
        ports * users);
    Wiring wiring = new Wiring(settings.architecture(), ports, users);
    double circuitPower = wiring.circuitPower(settings.powerModel());
    Require.that(
        circuitPower > 0 || settings.objective() == Objective.SE,
        "with no circuit power, ee only rises as the transmit power falls; give the hardware some");
    double[] weights = weights(settings, users);
    // Solvers see weights with a mean of 1, so that their scale changes no design.
    double largest = Arrays.stream(weights).max().orElseThrow();
    Arrays.setAll(weights, k -> weights[k] / largest);
    double mean = Arrays.stream(weights).sum() / users;
    Arrays.setAll(weights, k -> weights[k] / mean);
    weightScale = largest * mean;
    problem =
        new Problem(
            settings.objective(),
            geometry(settings, points),
            settings.array() == ArrayType.RCRAA,
            wiring,
            wiring.shifters() == 0 ? 0 : settings.phaseBits(),
            weights,
            settings.maxPower(),
            settings.powerModel().amplifierEfficiency(),
            circuitPower);
    search = Searches.of(settings, problem);
    bounds = new Pool<>(() -> new CapacityBound(problem));
  }

  private static double[] weights(Settings settings, int users) {
    List<Double> given =
        settings.weights().isEmpty() ? Collections.nCopies(users, 1.0) : settings.weights();
    Require.that(
        given.size() == users,
        "there are %d weights for %d users; give one for each",
        given.size(),
        users);
    return given.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static Geometry geometry(Settings settings, int points) {
    Layout layout = settings.layout() == null ? Layout.line(points, 0.1) : settings.layout();
    Require.that(
        layout.points() == points,
        "the channel has %d points, but the layout has %d",
        points,
        layout.points());
    Geometry geometry = layout.geometry(settings.minDistance());
    if (settings.array() == ArrayType.RCRAA) {
      geometry = geometry.withLattice(Packing.atLeast(geometry, settings.ports()));
    }
    Require.that(
        geometry.lattice().length >= settings.ports(),
        "%d ports do not fit: only %d could be placed %s wavelengths apart on %s;"
            + " use fewer ports, more points or a wider spacing",
        settings.ports(),
        geometry.lattice().length,
        settings.minDistance(),
        layout);
    return geometry;
  }

  boolean serves(int points, int users) {
    return problem.points() == points && problem.users() == users;
  }

  Design design(Channel channel, int threads, Progress progress) {
    long started = System.nanoTime();
    Whitened whitened = new Whitened(channel, settings.noisePower());
    double peak = whitened.peakGain() * problem.maxPower();
    if (!(peak <= MAX_SNR)) {
      throw Require.refusal(
          "the channel's peak SNR is %.0f dB, above the limit of 120 dB; check the units of the"
              + " channel, the noise and the maximum power",
          10 * Math.log10(peak));
    }
    Outcome outcome = search.run(whitened, threads, progress);
    Performance performance = score(whitened, outcome.precoder(), false);
    double bound = bounds.use(each -> each.of(whitened, outcome.precoder().selection()));
    return new Design(
        outcome, performance, weightScale, bound, (System.nanoTime() - started) / 1e9);
  }

  Performance evaluate(
      Channel channel, int[] selection, ComplexMatrix analog, ComplexMatrix digital) {
    Precoder precoder = new Precoder(selection, analog, digital);
    Constraints.requireShapes(problem, precoder);
    return score(new Whitened(channel, settings.noisePower()), precoder, true);
  }

  private Performance score(Whitened channel, Precoder precoder, boolean foreign) {
    double[] sinr = new double[problem.users()];
    double power = precoder.measure(channel, sinr);
    return new Performance(
        problem,
        weightScale,
        sinr,
        power,
        foreign ? Constraints.brokenBy(problem, precoder, power) : List.of());
  }
}
