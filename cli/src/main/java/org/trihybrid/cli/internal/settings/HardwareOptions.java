package org.trihybrid.cli.internal.settings;

import org.trihybrid.PowerModel;
import picocli.CommandLine.Option;

/** The flags of the power model. */
final class HardwareOptions {
  private static final PowerModel PAPER = PowerModel.paper();

  @Option(
      names = "--amplifier-efficiency",
      paramLabel = "SHARE",
      description = "The power amplifier's efficiency (default: ${DEFAULT-VALUE}).")
  private double efficiency = PAPER.amplifierEfficiency();

  @Option(
      names = "--oscillator-power",
      paramLabel = "POWER",
      description = "Drawn by the local oscillator (default: ${DEFAULT-VALUE}).")
  private Power oscillator = new Power(PAPER.oscillator());

  @Option(
      names = "--rf-chain-power",
      paramLabel = "POWER",
      description = "Drawn by each RF chain (default: ${DEFAULT-VALUE}).")
  private Power rfChain = new Power(PAPER.rfChain());

  @Option(
      names = "--dac-power",
      paramLabel = "POWER",
      description = "Drawn by each of a chain's two DACs (default: ${DEFAULT-VALUE}).")
  private Power dac = new Power(PAPER.dac());

  @Option(
      names = "--phase-shifter-power",
      paramLabel = "POWER",
      description = "Drawn by each phase shifter (default: ${DEFAULT-VALUE}).")
  private Power phaseShifter = new Power(PAPER.phaseShifter());

  PowerModel model() {
    return PAPER
        .withAmplifierEfficiency(efficiency)
        .withOscillator(oscillator.watts())
        .withRfChain(rfChain.watts())
        .withDac(dac.watts())
        .withPhaseShifter(phaseShifter.watts());
  }
}
