package org.trihybrid.internal.model;

import org.trihybrid.Objective;

/**
 * A checked problem, less its channel.
 *
 * @param movable whether the ports' points are chosen
 * @param phaseBits the shifters' resolution; 0 if they are continuous, or if there are none
 * @param weights each user's weight in the sum of rates, with a mean of 1
 * @param efficiency the amplifier's, eta_PA
 * @param circuitPower P_C
 */
@SuppressWarnings("ArrayRecordComponent")
public record Problem(
    Objective objective,
    Geometry geometry,
    boolean movable,
    Wiring wiring,
    int phaseBits,
    double[] weights,
    double maxPower,
    double efficiency,
    double circuitPower,
    Links links,
    Demands demands) {

  /** The least power is sought up to this peak SNR. */
  private static final double AMPLE = 1e9;

  /** Creates a problem of the paper's kind. */
  public Problem(
      Objective objective,
      Geometry geometry,
      boolean movable,
      Wiring wiring,
      int phaseBits,
      double[] weights,
      double maxPower,
      double efficiency,
      double circuitPower) {
    this(
        objective,
        geometry,
        movable,
        wiring,
        phaseBits,
        weights,
        maxPower,
        efficiency,
        circuitPower,
        Links.SINGLE,
        Demands.none(weights.length));
  }

  /** Returns a copy with other hardware, which draws the same power. */
  public Problem with(boolean moves, Wiring wires, int bits) {
    return new Problem(
        objective,
        geometry,
        moves,
        wires,
        bits,
        weights,
        maxPower,
        efficiency,
        circuitPower,
        links,
        demands);
  }

  /** Returns a copy on other points. */
  public Problem on(Geometry other) {
    return new Problem(
        objective,
        other,
        movable,
        wiring,
        phaseBits,
        weights,
        maxPower,
        efficiency,
        circuitPower,
        links,
        demands);
  }

  /** Returns a copy that asks for something else. */
  public Problem with(Objective goal, double[] shares, double limit, Demands asked) {
    return new Problem(
        goal,
        geometry,
        movable,
        wiring,
        phaseBits,
        shares,
        limit,
        efficiency,
        circuitPower,
        links,
        asked);
  }

  /** Returns a copy with other numbers of subcarriers, and of each user's streams. */
  public Problem with(int subcarriers, int streams) {
    Links other = new Links(subcarriers, links.antennas(), streams);
    return new Problem(
        objective,
        geometry,
        movable,
        wiring.sample(subcarriers),
        phaseBits,
        weights,
        maxPower,
        efficiency,
        circuitPower,
        other,
        demands);
  }

  /** Returns S. */
  public int subcarriers() {
    return links.subcarriers();
  }

  /** Returns the antennas of all users. */
  public int antennas() {
    return users() * links.antennas();
  }

  /** Returns the streams of all users. */
  public int streams() {
    return users() * links.streams();
  }

  /** Returns the most power that the total limit and the ports' own allow together. */
  public double budget() {
    return Math.min(maxPower, demands.portLimits().total());
  }

  /** Returns that, or for the least power an ample one, so that its search cannot depend on it. */
  public double searchBudget(Whitened channel) {
    boolean least = demands.aim() == Demands.Aim.LEAST_POWER;
    return Math.max(budget(), least ? AMPLE / (channel.peakGain() + 1e-100) : 0);
  }

  /** Returns the power from which a search starts, given a user's mean gain. */
  public double firstPower(Whitened channel, double gain) {
    boolean least = demands.aim() == Demands.Aim.LEAST_POWER;
    return Math.min(searchBudget(channel), least ? users() / gain : bestPower(gain));
  }

  /** Returns the largest factor on these powers of the ports that keeps every limit. */
  public double room(double[] portPowers) {
    return Math.min(maxPower / Matrices.sum(portPowers), demands.portLimits().room(portPowers));
  }

  /** Returns whether all users have the same weight. */
  public boolean hasEqualWeights() {
    boolean equal = true;
    for (double weight : weights) {
      equal &= weight == weights[0];
    }
    return equal;
  }

  /** Returns whether the phases lie on a grid. */
  public boolean quantised() {
    return phaseBits > 0;
  }

  /** Returns whether the shifters are so few that each level matters, and optima lie far apart. */
  public boolean isCoarse() {
    return quantised() && ports() * users() * phaseBits <= 32;
  }

  /** Returns whether one design takes milliseconds, and so is worth sharing among threads. */
  public boolean large() {
    return (long) ports() * streams() * streams() * ((subcarriers() + 3) / 4) >= 2048;
  }

  /** Returns N_EM. */
  public int points() {
    return geometry.points();
  }

  /** Returns N_RF. */
  public int chains() {
    return wiring.chains();
  }

  /** Returns N_T. */
  public int ports() {
    return wiring.ports();
  }

  /** Returns K. */
  public int users() {
    return weights.length;
  }

  /** Returns the power drawn at a transmit power. */
  public double totalPower(double transmitPower) {
    return transmitPower / efficiency + circuitPower;
  }

  /** Returns the objective at a weighted sum of rates and a transmit power. */
  public double value(double rate, double transmitPower) {
    return objective == Objective.SE ? rate : rate / totalPower(transmitPower);
  }

  /** Returns the objective at each user's rate and a transmit power. */
  public double value(double[] rates, double transmitPower) {
    return switch (demands.aim()) {
      case SUM -> value(weightedSum(rates), transmitPower);
      case MAX_MIN -> Demands.leastRatio(rates, weights);
      case LEAST_POWER -> -transmitPower;
    };
  }

  /** Returns the weighted sum of these rates. */
  public double weightedSum(double[] rates) {
    return Matrices.dot(rates, weights);
  }

  /**
   * Ranks designs. The merit of one that meets the floors is above 0 and rises with its objective.
   * That of any other is the share of the floors that it reaches, less 1.
   */
  public double merit(double[] rates, double transmitPower) {
    double reach = demands.reach(rates);
    if (reach < 1 - 1e-10) {
      return reach - 1;
    }
    return demands.aim() == Demands.Aim.LEAST_POWER
        ? 1 / transmitPower
        : value(rates, transmitPower);
  }

  /**
   * Returns the best transmit power if the users shared it equally, each with this gain and no
   * interference. For EE it solves {@code (1 + x) ln(1 + x) - x = gain eta P_C / K} for their SNR.
   */
  public double bestPower(double gain) {
    double target = gain * efficiency * circuitPower / users();
    if (objective == Objective.SE || !(target > 1e-12)) {
      return maxPower;
    }
    // The left side is convex and this start lies above the root, so Newton's steps descend to it.
    double snr = target + Math.sqrt(2 * target);
    for (int step = 0; step < 4; step++) {
      snr = (snr + target) / Elementary.log1p(snr) - 1;
    }
    return Math.min(maxPower, snr * users() / gain);
  }
}
