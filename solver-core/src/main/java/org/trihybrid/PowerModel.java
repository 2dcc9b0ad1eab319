package org.trihybrid;

/**
 * What the hardware draws: {@code transmit / efficiency + oscillator + chains (rfChain + 2 dac) +
 * shifters phaseShifter + lines delayLine + elements element}.
 */
public final class PowerModel {
  private static final PowerModel PAPER =
      new PowerModel(0.27, 0.0225, 0.0316, 0.128, 0.0216, 0.285, 0.005);

  private final double efficiency;
  private final double oscillator;
  private final double rfChain;
  private final double dac;
  private final double phaseShifter;
  private final double delayLine;
  private final double element;

  private PowerModel(
      double efficiency,
      double oscillator,
      double rfChain,
      double dac,
      double phaseShifter,
      double delayLine,
      double element) {
    Require.that(
        efficiency > 0 && efficiency <= 1,
        "the amplifier's efficiency must be above 0 and at most 1, but is %s",
        efficiency);
    this.efficiency = efficiency;
    this.oscillator = Require.nonNegative("the oscillator's power", oscillator);
    this.rfChain = Require.nonNegative("an RF chain's power", rfChain);
    this.dac = Require.nonNegative("a DAC's power", dac);
    this.phaseShifter = Require.nonNegative("a phase shifter's power", phaseShifter);
    this.delayLine = Require.nonNegative("a delay line's power", delayLine);
    this.element = Require.nonNegative("an element's power", element);
  }

  /**
   * {@return the paper's figures} It has no delay lines and no metasurface. A line draws 285 mW, as
   * in the code of Ma, Nguyen and Juntti (arXiv 2210.06890). An element's control draws 5 mW, as in
   * that of Lopez et al., "High-Power and Safe RF Wireless Charging".
   */
  public static PowerModel paper() {
    return PAPER;
  }

  /** {@return the power amplifier's efficiency, eta_PA} */
  public double amplifierEfficiency() {
    return efficiency;
  }

  /** {@return the local oscillator's power, P_LO} */
  public double oscillator() {
    return oscillator;
  }

  /** {@return one RF chain's power, P_RF} */
  public double rfChain() {
    return rfChain;
  }

  /** {@return one digital-to-analog converter's power, P_DAC} */
  public double dac() {
    return dac;
  }

  /** {@return one phase shifter's power, P_PS} */
  public double phaseShifter() {
    return phaseShifter;
  }

  /** {@return the power of one of the {@link DelayLines}} */
  public double delayLine() {
    return delayLine;
  }

  /** {@return the power of one element of a {@link Metasurface}} */
  public double element() {
    return element;
  }

  /**
   * {@return a copy with another amplifier efficiency}
   *
   * @param share above 0, and at most 1
   */
  public PowerModel withAmplifierEfficiency(double share) {
    return new PowerModel(share, oscillator, rfChain, dac, phaseShifter, delayLine, element);
  }

  /**
   * {@return a copy with another oscillator power}
   *
   * @param watts the power, in watts
   */
  public PowerModel withOscillator(double watts) {
    return new PowerModel(efficiency, watts, rfChain, dac, phaseShifter, delayLine, element);
  }

  /**
   * {@return a copy with another RF chain power}
   *
   * @param watts the power, in watts
   */
  public PowerModel withRfChain(double watts) {
    return new PowerModel(efficiency, oscillator, watts, dac, phaseShifter, delayLine, element);
  }

  /**
   * {@return a copy with another DAC power}
   *
   * @param watts the power, in watts
   */
  public PowerModel withDac(double watts) {
    return new PowerModel(efficiency, oscillator, rfChain, watts, phaseShifter, delayLine, element);
  }

  /**
   * {@return a copy with another phase shifter power}
   *
   * @param watts the power, in watts
   */
  public PowerModel withPhaseShifter(double watts) {
    return new PowerModel(efficiency, oscillator, rfChain, dac, watts, delayLine, element);
  }

  /**
   * {@return a copy with another delay line power}
   *
   * @param watts the power, in watts
   */
  public PowerModel withDelayLine(double watts) {
    return new PowerModel(efficiency, oscillator, rfChain, dac, phaseShifter, watts, element);
  }

  /**
   * {@return a copy with another element power}
   *
   * @param watts the power, in watts
   */
  public PowerModel withElement(double watts) {
    return new PowerModel(efficiency, oscillator, rfChain, dac, phaseShifter, delayLine, watts);
  }
}
