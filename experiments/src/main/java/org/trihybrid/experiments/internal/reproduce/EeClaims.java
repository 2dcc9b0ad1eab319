package org.trihybrid.experiments.internal.reproduce;

import static org.trihybrid.experiments.internal.reproduce.Comparison.gain;
import static org.trihybrid.experiments.internal.reproduce.Comparison.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What the paper says of its EE-optimal designs, in figures 4 to 6. */
final class EeClaims {
  /** What the paper says of MATLAB's run times, which no run of this kit can test. */
  static final List<Untested> TIMES =
      List.of(
          new Untested("An LDTFP solve's time in MATLAB, fc at 20 dB", "7.68 ms"),
          new Untested("A DQTFP solve's time in MATLAB, fc at 20 dB", "12.23 s"),
          new Untested("LDTFP is three orders of magnitude quicker than DQTFP", ""));

  /** A statement with its printed number, if it has one. */
  record Untested(String statement, String paper) {}

  /** The points within which a printed gain counts as met. */
  private static final double GAIN_POINTS = 4;

  private EeClaims() {}

  static List<Claim> methods(Samples samples) {
    Grid grid = new Grid(samples, Axis.SNR).endingAt(24);
    return List.of(
        Claim.inWords(
            "Below 25 dB, LDTFP's EE is comparable to DQTFP's",
            "loss at each SNR",
            Range.below(5),
            base ->
                grid.points(base.architectures())
                    .map(
                        at ->
                            loss(
                                grid.where(at.architecture(), at),
                                at,
                                at.by("dqtfp").fromPrintedStart()))));
  }

  static List<Claim> maxPower(Samples samples) {
    Grid grid = new Grid(samples, Axis.POWER);
    List<Claim> claims = new ArrayList<>();
    claims.add(
        Claim.inWords(
            "EE first rises with the maximum power",
            "change at each step to 20 dBm",
            Range.POSITIVE,
            base -> grid.endingAt(20).changes(base.hardware())));
    claims.add(plateau(grid, "capped", base -> base));
    claims.add(plateau(grid, "printed", Case::fromPrintedStart));
    claims.add(
        Claim.inWords(
            "pc has the highest EE", "lead at each power", Range.POSITIVE, grid::leadsOfPc));
    double[] gains = {19.87, 22.75, 32.65};
    claims.addAll(gains("at 30 dBm, capped start", gains, base -> base));
    claims.addAll(gains("at 30 dBm, printed start", gains, Case::fromPrintedStart));
    claims.add(pcGainsMost("", base -> base));
    return claims;
  }

  private static Claim plateau(Grid grid, String start, UnaryOperator<Case> started) {
    return Claim.inWords(
        "EE then stays constant, " + start + " start",
        "change at each step from 25 dBm",
        Range.around(0, 2),
        base -> grid.startingAt(25).changes(started.apply(base).hardware()));
  }

  static List<Claim> ports(Samples samples) {
    Grid grid = new Grid(samples, Axis.PORTS);
    UnaryOperator<Case> large = base -> base.at(Axis.PORTS, 32);
    List<Claim> claims = new ArrayList<>();
    claims.add(
        Claim.inWords(
            "The EE of fd and fc falls beyond 12 ports",
            "change at each step",
            Range.NEGATIVE,
            base ->
                grid.startingAt(12)
                    .changes(
                        base.hardware().stream()
                            .filter(on -> !on.architecture().equals("pc"))
                            .toList())));
    claims.add(
        Claim.inWords(
            "pc keeps its EE on large arrays",
            "loss from 12 to 32 ports",
            Range.below(10),
            base ->
                Stream.of(base.on("pc"), base.on("pc").fixed())
                    .map(on -> loss(on.name(), large.apply(on), on.at(Axis.PORTS, 12)))));
    claims.add(
        Claim.inWords(
            "pc has the highest EE on large arrays",
            "lead from 12 ports on",
            Range.POSITIVE,
            grid.startingAt(12)::leadsOfPc));
    claims.addAll(gains("at 32 ports", new double[] {8.00, 10.45, 30.46}, large));
    claims.add(pcGainsMost(" at 32 ports", large));
    return claims;
  }

  private static List<Claim> gains(String where, double[] paper, UnaryOperator<Case> place) {
    List<Claim> claims = new ArrayList<>();
    for (int at = 0; at < paper.length; at++) {
      String architecture = Case.ARCHITECTURES.get(at);
      claims.add(
          Claim.percentage(
              "EE gain of chosen points " + where + ", " + architecture,
              paper[at],
              GAIN_POINTS,
              base -> arrayGain("", place.apply(base).on(architecture))));
    }
    return claims;
  }

  private static Claim pcGainsMost(String where, UnaryOperator<Case> place) {
    return Claim.inWords(
        "pc gains most from chosen points" + where,
        "lead",
        Range.POSITIVE,
        place.andThen(
            at ->
                Stream.of("fd", "fc")
                    .map(
                        other ->
                            arrayGain("", at.on("pc"))
                                .minus(arrayGain("over " + other, at.on(other))))));
  }

  private static Comparison arrayGain(String where, Case chosen) {
    return gain(where, chosen, chosen.fixed());
  }
}
