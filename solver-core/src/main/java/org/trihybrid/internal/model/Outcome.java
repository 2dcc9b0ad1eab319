package org.trihybrid.internal.model;

/**
 * What a search returns.
 *
 * @param history the objective after each iteration of the solve that gave the precoder
 * @param searchHistory the best objective after each step of the search
 * @param iterations those of all solves
 */
@SuppressWarnings("ArrayRecordComponent")
public record Outcome(
    Precoder precoder,
    double[] history,
    double[] searchHistory,
    long iterations,
    boolean converged) {
  /** Creates the outcome of one solve, whose search fills in the rest. */
  public Outcome(Precoder precoder, double[] history, boolean converged) {
    this(precoder, history, new double[0], 0, converged);
  }

  /** Returns a copy that took this many iterations. */
  public Outcome after(long count) {
    return new Outcome(precoder, history, searchHistory, count, converged);
  }
}
