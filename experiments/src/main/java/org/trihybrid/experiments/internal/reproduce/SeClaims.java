package org.trihybrid.experiments.internal.reproduce;

import static org.trihybrid.experiments.internal.reproduce.Comparison.gain;
import static org.trihybrid.experiments.internal.reproduce.Comparison.loss;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the paper says of its SE-optimal designs, in figures 1 to 3. */
final class SeClaims {
  /** The antennas of the larger fixed arrays. */
  static final List<Integer> ANTENNAS = List.of(12, 16, 20);

  /** The points within which a printed loss counts as met. */
  private static final double LOSS_POINTS = 1.5;

  private SeClaims() {}

  static List<Claim> power(Samples samples) {
    Grid grid = new Grid(samples, Axis.POWER);
    List<Claim> claims = new ArrayList<>();
    claims.add(
        Claim.inWords(
            "Chosen points give more SE than fixed ones",
            "gain at each power",
            Range.POSITIVE,
            grid::arrayGains));
    claims.add(
        Claim.inWords(
            "That gap grows with power", "growth at each step", Range.POSITIVE, grid::widenings));
    claims.add(
        Claim.inWords(
            "With chosen points, fc and pc come close to fd",
            "loss at each power",
            Range.below(10),
            base ->
                grid.points(List.of(base.on("fc"), base.on("pc")))
                    .map(at -> loss(grid.where(at.architecture(), at), at, at.on("fd")))));
    claims.addAll(losses());
    claims.addAll(largerArrays(grid));
    return claims;
  }

  private static List<Claim> losses() {
    return List.of(
        Claim.percentage(
            "SE loss of pc against fc at 30 dBm, chosen points",
            4.34,
            LOSS_POINTS,
            SeClaims::lossOfPc),
        Claim.percentage(
            "SE loss of pc against fc at 30 dBm, fixed points",
            9.08,
            LOSS_POINTS,
            base -> lossOfPc(base.fixed())),
        Claim.inWords(
            "Chosen points narrow that loss",
            "narrowing",
            Range.POSITIVE,
            base -> Stream.of(lossOfPc(base.fixed()).minus(lossOfPc(base)))));
  }

  private static Comparison lossOfPc(Case base) {
    return loss("", base.on("pc"), base.on("fc"));
  }

  private static List<Claim> largerArrays(Grid grid) {
    List<Claim> claims = new ArrayList<>();
    for (int antennas : ANTENNAS) {
      for (String architecture : Case.ARCHITECTURES) {
        claims.add(
            Claim.inWords(
                "8 chosen points beat " + antennas + " fixed antennas at 30 dBm, " + architecture,
                "gain",
                Range.POSITIVE,
                base -> Stream.of(overAntennas("", base.on(architecture), antennas))));
      }
      claims.add(
          Claim.inWords(
              "8 chosen points beat " + antennas + " fixed antennas at every power",
              "gain at each power",
              Range.POSITIVE,
              base ->
                  grid.points(base.architectures())
                      .map(at -> overAntennas(grid.where(at.architecture(), at), at, antennas))));
    }
    return claims;
  }

  private static Comparison overAntennas(String where, Case chosen, int antennas) {
    return gain(where, chosen, chosen.fixed().at(Axis.PORTS, antennas));
  }

  static List<Claim> usersAndPaths(Samples samples) {
    return List.of(
        Claim.inWords(
            "The SE gap between chosen and fixed points grows with the users",
            "growth at each step",
            Range.POSITIVE,
            new Grid(samples, Axis.USERS)::widenings),
        Claim.inWords(
            "That gap grows with the paths",
            "growth at each step",
            Range.POSITIVE,
            new Grid(samples, Axis.PATHS)::widenings));
  }

  static List<Claim> energy(Samples samples) {
    Grid grid = new Grid(samples, Axis.POWER);
    return List.of(
        Claim.inWords(
            "Every EE curve peaks at 20 or 25 dBm: it rises up to 20",
            "change at each step",
            Range.POSITIVE,
            base -> grid.endingAt(20).changes(base.hardware())),
        Claim.inWords(
            "Every EE curve peaks at 20 or 25 dBm: it falls from 25",
            "change at each step",
            Range.NEGATIVE,
            base -> grid.startingAt(25).changes(base.hardware())),
        Claim.inWords(
            "EE drops sharply at high power",
            "loss from 25 to 40 dBm",
            Range.above(50),
            base ->
                base.hardware().stream()
                    .map(on -> loss(on.name(), on.at(Axis.POWER, 40), on.at(Axis.POWER, 25)))),
        Claim.inWords(
            "Chosen points give more EE than fixed ones",
            "gain at each power",
            Range.POSITIVE,
            grid::arrayGains),
        Claim.inWords(
            "pc has the highest EE around the peak",
            "lead at 20 and 25 dBm",
            Range.POSITIVE,
            grid.startingAt(20).endingAt(25)::leadsOfPc),
        Claim.inWords(
            "pc has the highest EE at every power",
            "lead at each power",
            Range.POSITIVE,
            grid::leadsOfPc));
  }
}
