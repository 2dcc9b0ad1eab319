package org.trihybrid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Outcome;

/** A point for each port, the two precoders, what they achieve and how they were found. */
public final class Design {
  private final Outcome outcome;
  private final Performance performance;
  private final double objectiveScale;
  private final double upperBound;
  private final Prover.@Nullable Verdict verdict;
  private final double seconds;

  Design(
      Outcome outcome,
      Performance performance,
      double objectiveScale,
      double upperBound,
      Prover.@Nullable Verdict verdict,
      double seconds) {
    this.objectiveScale = objectiveScale;
    this.upperBound = objectiveScale * upperBound;
    this.outcome = outcome;
    this.performance = performance;
    this.verdict = verdict;
    this.seconds = seconds;
  }

  /** {@return each port's point} The order matters: it is that of the analog precoder's rows. */
  public int[] selection() {
    return outcome.precoder().selection().clone();
  }

  /**
   * {@return F_RF, ports x RF chains} It is the identity for {@link Architecture#FD}. Behind {@link
   * #delays} it holds only the phase shifters' part.
   */
  public ComplexMatrix analog() {
    return outcome.precoder().analog();
  }

  /**
   * {@return F_BB, RF chains x users, in the square root of watts}
   *
   * @throws IllegalStateException if there are several subcarriers; see {@link #digitals}
   */
  public ComplexMatrix digital() {
    return Require.onlySubcarrier(digitals(), "digitals");
  }

  /**
   * {@return each subcarrier's F_BB, RF chains x (users x streams), with a user's streams side by
   * side}
   */
  public List<ComplexMatrix> digitals() {
    return outcome.precoder().digitals();
  }

  /** {@return w of a {@link Metasurface}, ports x elements; or nothing for any other array} */
  public Optional<ComplexMatrix> elementWeights() {
    return Optional.ofNullable(outcome.precoder().elementWeights());
  }

  /** {@return the seconds of any {@link DelayLines}, indexed {@code [line][chain]}; or no lines} */
  public double[][] delays() {
    return Arrays.stream(outcome.precoder().delays()).map(double[]::clone).toArray(double[][]::new);
  }

  /** {@return all that is set, which {@link Designer#evaluate} can score on another channel} */
  public Solution solution() {
    return new Solution(outcome.precoder(), iterations(), converged());
  }

  /** {@return what the design achieves on the channel that it was made for} */
  public Performance performance() {
    return performance;
  }

  /**
   * {@return a value of the objective that no precoder on the chosen points can exceed: the
   * broadcast channel's capacity or, for EE, the best ratio of that to this hardware's power}
   * Reaching it takes a fully digital array and dirty-paper coding. Other points may have a higher
   * bound. The bounds on the least rate and on minus the power come from the same capacity region.
   * For a metasurface the bound holds behind these element weights.
   */
  public double upperBound() {
    return upperBound;
  }

  /**
   * {@return a value of the objective that no design of this hardware can exceed, on any points; or
   * nothing, unless the designer was set to prove} It holds for linear precoders, and so may lie
   * below the {@link #upperBound}.
   */
  public OptionalDouble globalBound() {
    return verdict == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(objectiveScale * verdict.bound());
  }

  /** {@return whether the objective lies within the designer's gap of the {@link #globalBound}} */
  public boolean proved() {
    return verdict != null && verdict.proved();
  }

  /** {@return the objective after each iteration of the solve that gave these precoders} */
  public double[] history() {
    return scaled(outcome.history());
  }

  /** {@return the best objective after each step of the search; a single solve is one step} */
  public double[] searchHistory() {
    return scaled(outcome.searchHistory());
  }

  /** {@return the iterations of all the solves that the search ran, and any rank-one steps} */
  public long iterations() {
    return outcome.iterations();
  }

  /**
   * {@return whether the solve that gave these precoders met its tolerance, and there is no outage}
   */
  public boolean converged() {
    return outcome.converged() && !performance.outage();
  }

  /** {@return the wall-clock time that the design took} */
  public double seconds() {
    return seconds;
  }

  private double[] scaled(double[] values) {
    return Arrays.stream(values).map(value -> objectiveScale * value).toArray();
  }

  @Override
  public String toString() {
    return "points " + Arrays.toString(selection()) + ", " + performance;
  }
}
