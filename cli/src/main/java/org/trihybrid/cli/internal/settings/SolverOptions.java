package org.trihybrid.cli.internal.settings;

import org.trihybrid.Designer;
import org.trihybrid.Start;
import org.trihybrid.Strategy;
import picocli.CommandLine.Option;

/** The flags that tune the paper's loops. */
final class SolverOptions {
  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      defaultValue = "newton",
      description =
          "The f update of wmmse and ldtfp: literal, block, reduced or newton"
              + " (default: ${DEFAULT-VALUE}).")
  private Strategy strategy = Strategy.NEWTON;

  @Option(
      names = "--start",
      paramLabel = "capped|printed",
      defaultValue = "capped",
      description =
          "Start dqtfp and ldtfp near the most efficient power, or at the maximum as the paper"
              + " prints it (default: ${DEFAULT-VALUE}).")
  private Start start = Start.CAPPED;

  @Option(
      names = "--tolerance",
      paramLabel = "SHARE",
      description = "The relative change at which the loops stop (default: ${DEFAULT-VALUE}).")
  private double tolerance = 1e-4;

  @Option(
      names = "--inner-rounds",
      paramLabel = "N",
      description = "The most rounds of the inner loop (default: ${DEFAULT-VALUE}).")
  private int innerRounds = 100;

  @Option(
      names = "--outer-rounds",
      paramLabel = "N",
      description = "The most rounds of the penalty loop (default: ${DEFAULT-VALUE}).")
  private int outerRounds = 40;

  @Option(
      names = "--penalty",
      paramLabel = "MU",
      description =
          "The first penalty coefficient, per watt of starting power (default: ${DEFAULT-VALUE}).")
  private double penalty = 0.1;

  @Option(
      names = "--penalty-decay",
      paramLabel = "SHARE",
      description = "Multiplies that coefficient each outer round (default: ${DEFAULT-VALUE}).")
  private double penaltyDecay = 0.5;

  Strategy strategy() {
    return strategy;
  }

  void applyTo(Designer.Builder builder) {
    builder
        .strategy(strategy)
        .start(start)
        .tolerance(tolerance)
        .innerRounds(innerRounds)
        .outerRounds(outerRounds)
        .penalty(penalty)
        .penaltyDecay(penaltyDecay);
  }
}
