package org.trihybrid;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The part of a {@link Designer.Builder} for a method of the points alone, and for a doubtful
 * channel.
 */
abstract class StudyOptions extends ProofOptions {
  private Settings.@Nullable Chooser chooser;
  private double csiError;
  private boolean robust = true;

  /**
   * Lets another method choose the points, on which the designer's own then sets the precoders. By
   * default that one does both. It has no effect on fixed points.
   *
   * @param value one of the kit's methods
   * @return this builder
   */
  public Designer.Builder pointsBy(Method value) {
    chooser = new Settings.Chooser(Objects.requireNonNull(value), null);
    return builder();
  }

  /**
   * Does the same with a solver.
   *
   * @param value the solver, whose precoders are dropped
   * @return this builder
   */
  public Designer.Builder pointsBy(Solver value) {
    chooser = new Settings.Chooser(Method.FAST, Objects.requireNonNull(value));
    return builder();
  }

  /**
   * Takes each channel as an estimate. The true one adds complex Gaussian noise to each entry, and
   * a {@link Performance} then holds the mean rates over seeded draws of it. The default is 0.
   *
   * @param share that noise's variance over each user's mean gain, from 0 to 100
   * @return this builder
   */
  public Designer.Builder csiError(double share) {
    Require.that(
        share >= 0 && share <= 100, "the channel's error must be from 0 to 100: %s", share);
    csiError = share;
    return builder();
  }

  /**
   * Sets whether {@link Method#FAST} designs for that error, by adding what it leaks to each user's
   * noise. By default it does.
   *
   * @param value false to design as if the estimate were exact
   * @return this builder
   */
  public Designer.Builder robust(boolean value) {
    robust = value;
    return builder();
  }

  Settings.Study study() {
    return new Settings.Study(chooser, csiError, robust);
  }
}
