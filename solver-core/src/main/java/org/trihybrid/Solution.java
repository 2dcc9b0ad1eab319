package org.trihybrid;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.trihybrid.internal.model.Precoder;

/** What a {@link Solver} returns. The kit computes its score. */
public final class Solution {
  final Precoder precoder;
  final long iterations;
  final boolean converged;

  Solution(Precoder precoder, long iterations, boolean converged) {
    this.precoder = precoder;
    this.iterations = iterations;
    this.converged = converged;
  }

  /**
   * {@return a solution that was found in one step}
   *
   * @param selection each port's point, from 0, in the order of the analog precoder's rows
   * @param analog F_RF, ports x RF chains; the identity for {@link Architecture#FD}
   * @param digital F_BB, RF chains x users, in the square root of watts
   */
  public static Solution of(int[] selection, ComplexMatrix analog, ComplexMatrix digital) {
    return ofSubcarriers(selection, analog, List.of(digital));
  }

  /**
   * {@return such a solution for any number of subcarriers and streams}
   *
   * @param selection each port's point, from 0
   * @param analog F_RF, ports x RF chains
   * @param digitals each subcarrier's F_BB, RF chains x (users x streams)
   */
  public static Solution ofSubcarriers(
      int[] selection, ComplexMatrix analog, List<ComplexMatrix> digitals) {
    return new Solution(
        new Precoder(selection.clone(), Objects.requireNonNull(analog), List.copyOf(digitals)),
        1,
        true);
  }

  /**
   * {@return a copy for a {@link Metasurface}} Each port's point is then its first element.
   *
   * @param weights w, ports x elements
   */
  public Solution withElementWeights(ComplexMatrix weights) {
    return new Solution(
        precoder.withElements(Objects.requireNonNull(weights)), iterations, converged);
  }

  /**
   * {@return a copy for {@link DelayLines}} The analog precoder then holds only the phases.
   *
   * @param seconds each delay, indexed {@code [line][chain]}
   */
  public Solution withDelays(double[][] seconds) {
    double[][] copy = Arrays.stream(seconds).map(double[]::clone).toArray(double[][]::new);
    for (double[] line : copy) {
      Require.that(line.length == copy[0].length, "each line needs a delay for every RF chain");
      Require.that(
          Arrays.stream(line).allMatch(delay -> Math.abs(delay) <= 1e6),
          "a delay must be a number of seconds, within a million");
    }
    return new Solution(precoder.withDelays(copy), iterations, converged);
  }

  /**
   * {@return a copy that says how an iterative solver ended}
   *
   * @param count the iterations that it ran, 0 or more
   * @param metTolerance whether it converged
   */
  public Solution afterIterations(long count, boolean metTolerance) {
    Require.that(count >= 0, "the iterations must be 0 or more, but are %d", count);
    return new Solution(precoder, count, metTolerance);
  }
}
