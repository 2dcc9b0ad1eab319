package org.trihybrid;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Links;
import org.trihybrid.internal.model.Packing;
import org.trihybrid.internal.model.PortLimits;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Surface;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.network.Networks;

/** Checks settings against a size of channel, and makes the problem that the two state. */
final class Problems {
  /** The most unknowns of a system that {@code literal} builds: 1 GB for it and its factor. */
  private static final int MAX_LITERAL = 4096;

  /** The most entries of one matrix for all subcarriers, which must fit one array: 4 GB. */
  private static final long MAX_ENTRIES = 1 << 28;

  private Problems() {}

  /** Returns the problem. Its weights have a mean of 1, so that their scale changes no design. */
  static Problem of(Settings settings, Size size) {
    int ports = settings.ports();
    int users = size.users();
    Links links = links(settings, size);
    Wiring wiring = wiring(settings, size);
    Require.that(
        settings.schedule().strategy() != Strategy.LITERAL || ports * users <= MAX_LITERAL,
        "strategy literal takes at most %d ports x users, not %d; use newton",
        MAX_LITERAL,
        ports * users);
    double circuitPower =
        Networks.of(wiring, settings.phaseBits()).circuitPower(settings.powerModel());
    Require.that(
        circuitPower > 0 || settings.objective() == Objective.SE,
        "with no circuit power, ee only rises as the transmit power falls; give the hardware some");
    double[] weights = normalised(weights(settings, users));
    Require.forEachUser("noise powers", settings.noises().watts(), users);
    return new Problem(
        settings.objective(),
        geometry(settings, size.points(), wiring.surface()),
        settings.array() == ArrayType.RCRAA,
        wiring,
        wiring.shifters() == 0 ? 0 : settings.phaseBits(),
        weights,
        settings.maxPower(),
        settings.powerModel().amplifierEfficiency(),
        circuitPower,
        links,
        new Demands(settings.aim(), floors(settings, users), portLimits(settings)));
  }

  /** Returns shares scaled to a mean of 1. */
  static double[] normalised(double[] shares) {
    double largest = Arrays.stream(shares).max().orElseThrow();
    double mean = meanOver(shares, largest);
    return Arrays.stream(shares).map(share -> share / largest / mean).toArray();
  }

  /** Returns the factor from the problem's objective to that of the weights as given. */
  static double objectiveScale(Settings settings, int users) {
    double[] weights = weights(settings, users);
    double largest = Arrays.stream(weights).max().orElseThrow();
    double mean = largest * meanOver(weights, largest);
    return switch (settings.aim()) {
      case SUM -> mean;
      case MAX_MIN -> 1 / mean;
      case LEAST_POWER -> 1;
    };
  }

  private static double meanOver(double[] weights, double largest) {
    return Arrays.stream(weights).map(weight -> weight / largest).sum() / weights.length;
  }

  private static Links links(Settings settings, Size size) {
    Require.between("users", size.users(), 1, Size.MAX_USERS);
    Require.between("a user's antennas", size.antennas(), 1, Size.MAX_ANTENNAS);
    Require.between("subcarriers", size.subcarriers(), 1, Size.MAX_SUBCARRIERS);
    int streams = settings.streams();
    Require.that(
        streams <= size.antennas(),
        "%d streams need at least as many antennas at each user, but there are %d; add antennas or"
            + " send fewer streams",
        streams,
        size.antennas());
    Require.that(
        streams <= settings.ports(),
        "%d streams need at least as many ports, but there are %d; add ports or send fewer streams",
        streams,
        settings.ports());
    long antennas = (long) size.users() * size.antennas();
    long entries = Math.max(antennas, settings.ports()) * antennas * size.subcarriers();
    Require.that(
        entries <= MAX_ENTRIES,
        "%d ports, %d antennas of all users and %d subcarriers need a matrix of %d entries, above"
            + " the limit of %d; use fewer",
        settings.ports(),
        antennas,
        size.subcarriers(),
        entries,
        MAX_ENTRIES);
    return new Links(size.subcarriers(), size.antennas(), streams);
  }

  private static Wiring wiring(Settings settings, Size size) {
    int users = size.users();
    int ports = settings.ports();
    int streams = users * settings.streams();
    boolean digital = settings.architecture() == Architecture.FD;
    Require.that(
        settings.chains() > 0 || users <= ports,
        "%d users need at least as many ports, but there are %d; add ports or serve fewer users",
        users,
        ports);
    int chains = digital || settings.chains() == 0 ? streams : settings.chains();
    Require.that(
        digital || chains <= ports,
        "%d RF chains%s need at least as many ports, but there are %d; add ports or set fewer"
            + " chains",
        chains,
        settings.chains() == 0 ? ", one a stream," : "",
        ports);
    Metasurface surface = settings.metasurface();
    return new Wiring(
        settings.architecture(),
        ports,
        chains,
        digital
            ? null
            : delays(
                settings,
                size,
                settings.architecture() == Architecture.FC ? ports : ports / chains),
        surface == null ? null : surface.on(settings.layout(size.points()), ports));
  }

  /** Returns the delays of chains that each reach at least this many ports. */
  private static @Nullable Delays delays(Settings settings, Size size, int reach) {
    DelayLines lines = settings.delays();
    if (lines == null) {
      return null;
    }
    Require.that(
        size.subcarriers() > 1,
        "delay lines need a band, but the channel has one subcarrier; add subcarriers, or drop the"
            + " delays");
    Require.that(
        lines.count() <= reach,
        "%d delay lines a chain each need a port, but a chain reaches only %d; use fewer lines",
        lines.count(),
        reach);
    return lines.on(settings.layout(size.points()), size.subcarriers());
  }

  private static PortLimits portLimits(Settings settings) {
    List<Double> given = settings.portPowers();
    if (given.isEmpty()) {
      return PortLimits.NONE;
    }
    boolean alone = settings.portGroups().isEmpty();
    List<Integer> sizes = alone ? Collections.nCopies(settings.ports(), 1) : settings.portGroups();
    long total = sizes.stream().mapToLong(Integer::longValue).sum();
    Require.that(
        total == settings.ports(),
        "the groups have %d ports in all, but there are %d; give the size of each group",
        total,
        settings.ports());
    Require.that(
        given.size() == 1 || given.size() == sizes.size(),
        "there are %d limits on power for %d %s; give one for all, or one for each",
        given.size(),
        sizes.size(),
        alone ? "ports" : "groups of ports");
    int[] firsts = new int[sizes.size() + 1];
    double[] watts = new double[sizes.size()];
    for (int group = 0; group < watts.length; group++) {
      firsts[group + 1] = firsts[group] + sizes.get(group);
      watts[group] = given.get(group % given.size());
    }
    return new PortLimits(firsts, watts);
  }

  private static double[] floors(Settings settings, int users) {
    List<Double> given = settings.minRates();
    Require.forEachUser("minimum rates", given, users);
    double[] floors = new double[users];
    Arrays.setAll(floors, k -> given.isEmpty() ? 0 : given.get(k % given.size()));
    return floors;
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

  private static Geometry geometry(Settings settings, int points, @Nullable Surface surface) {
    if (surface != null) {
      // A port's point is the first element of its guide.
      return Geometry.grid(1, points, 1, surface.elements());
    }
    Layout layout = settings.layout(points);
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
}
