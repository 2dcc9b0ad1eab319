package org.trihybrid;

import java.util.Objects;
import org.trihybrid.internal.paper.penalty.Schedule;

/** The part of a {@link Designer.Builder} that only the paper's methods use. */
abstract class PaperOptions {
  private Strategy strategy = Schedule.DEFAULT.strategy();
  private Start start = Schedule.DEFAULT.start();
  private double tolerance = Schedule.DEFAULT.tolerance();
  private int innerRounds = Schedule.DEFAULT.innerRounds();
  private int outerRounds = Schedule.DEFAULT.outerRounds();
  private double penalty = Schedule.DEFAULT.penalty();
  private double penaltyDecay = Schedule.DEFAULT.decay();

  abstract Designer.Builder builder();

  /**
   * Sets how WMMSE and LDTFP solve their precoder update. The default is by Newton steps.
   *
   * @param value the strategy, which changes only the time
   * @return this builder
   */
  public Designer.Builder strategy(Strategy value) {
    strategy = Objects.requireNonNull(value);
    return builder();
  }

  /**
   * Sets the power from which DQTFP and LDTFP start. The default is {@link Start#CAPPED}.
   *
   * @param value the capped power, or the maximum
   * @return this builder
   */
  public Designer.Builder start(Start value) {
    start = Objects.requireNonNull(value);
    return builder();
  }

  /**
   * Sets when the paper's loops stop. The default is 1e-4.
   *
   * @param relativeChange a relative change of the objective, between 0 and 1
   * @return this builder
   */
  public Designer.Builder tolerance(double relativeChange) {
    tolerance = Require.share("the tolerance", relativeChange);
    return builder();
  }

  /**
   * Sets the most rounds of the paper's inner loop. The default is 100.
   *
   * @param count from 1 to a million
   * @return this builder
   */
  public Designer.Builder innerRounds(int count) {
    innerRounds = Require.between("inner rounds", count, 1, 1_000_000);
    return builder();
  }

  /**
   * Sets the most rounds of the paper's penalty loop. The default is 40.
   *
   * @param count from 1 to 1000
   * @return this builder
   */
  public Designer.Builder outerRounds(int count) {
    outerRounds = Require.between("outer rounds", count, 1, 1000);
    return builder();
  }

  /**
   * Sets the first penalty coefficient, mu. The default is 0.1.
   *
   * @param value per watt of starting power
   * @return this builder
   */
  public Designer.Builder penalty(double value) {
    Require.that(
        value >= 1e-12 && value <= 1e12, "the penalty must be from 1e-12 to 1e12: %s", value);
    penalty = value;
    return builder();
  }

  /**
   * Sets the factor c by which each outer round shrinks mu. The default is 0.5.
   *
   * @param factor between 0 and 1
   * @return this builder
   */
  public Designer.Builder penaltyDecay(double factor) {
    penaltyDecay = Require.share("the penalty's decay", factor);
    return builder();
  }

  Schedule schedule() {
    return new Schedule(
        strategy, start, tolerance, innerRounds, outerRounds, penalty, penaltyDecay);
  }
}
