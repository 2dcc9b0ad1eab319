package org.trihybrid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;

/** What a precoder achieves on a channel. It is computed from the precoder alone. */
public final class Performance {
  private final Score score;
  private final double spectralEfficiency;
  private final double transmitPower;
  private final double totalPower;
  private final double objective;
  private final boolean outage;
  private final List<String> violations;

  Performance(Problem problem, double objectiveScale, Score score, List<String> broken) {
    this.score = score;
    Optional<String> missed = Constraints.missedFloor(problem.demands(), score.rates());
    outage = missed.isPresent();
    violations = outage ? Stream.concat(broken.stream(), missed.stream()).toList() : broken;
    transmitPower = score.power();
    spectralEfficiency = Arrays.stream(score.rates()).sum();
    totalPower = problem.totalPower(transmitPower);
    objective = objectiveScale * score.objective();
  }

  /**
   * {@return each user's signal to interference and noise ratio, as a plain ratio} With several
   * subcarriers or streams it is the one that gives the same rate, {@code 2^rate - 1}.
   */
  public double[] sinr() {
    return score.sinr().clone();
  }

  /** {@return each user's rate, in bit/s/Hz: the mean over the subcarriers} */
  public double[] rates() {
    return score.rates().clone();
  }

  /** {@return the power that each port radiates} */
  public double[] portPowers() {
    return score.portPowers().clone();
  }

  /**
   * {@return whether a user's rate is below its minimum} A designer's own design is then the
   * nearest that it found.
   */
  public boolean outage() {
    return outage;
  }

  /** {@return the sum of the rates, in bit/s/Hz} */
  public double spectralEfficiency() {
    return spectralEfficiency;
  }

  /** {@return the sum of the rates over the total power, in bit/s/Hz/W} */
  public double energyEfficiency() {
    return spectralEfficiency == 0 ? 0 : spectralEfficiency / totalPower;
  }

  /**
   * {@return the value of the objective that the designer maximises: SE or EE, with each rate
   * weighted; the least ratio of a rate to its weight; or minus the transmit power}
   */
  public double objective() {
    return objective;
  }

  /** {@return the radiated power, {@code |F_RF F_BB|^2}} */
  public double transmitPower() {
    return transmitPower;
  }

  /** {@return the power that the hardware draws} */
  public double totalPower() {
    return totalPower;
  }

  /**
   * {@return a sentence for each constraint that the precoder breaks by more than 1e-6: on spacing,
   * fixed points, the analog entries, power and rates} A designer's own designs break none, except
   * a minimum rate in an {@link #outage}.
   */
  public List<String> violations() {
    return violations;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "SE %.4f bit/s/Hz, EE %.4f bit/s/Hz/W, transmit power %.4g W%s",
        spectralEfficiency,
        energyEfficiency(),
        transmitPower,
        outage ? ", outage" : "");
  }
}
