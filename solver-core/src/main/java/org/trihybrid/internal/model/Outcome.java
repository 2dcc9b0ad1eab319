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

  /**
   * Returns it with a search that ends exactly at this objective. A precoder that was carried over
   * from an equal problem scores the same only up to rounding.
   */
  public Outcome endingAt(double objective) {
    double[] steps = searchHistory.clone();
    for (int step = 0; step < steps.length; step++) {
      boolean same = Math.abs(steps[step] - objective) <= 1e-10 * Math.abs(objective);
      steps[step] = same ? objective : steps[step];
    }
    return new Outcome(precoder, history, steps, iterations, converged);
  }

  /** Returns a copy with an equal precoder in another form. */
  public Outcome with(Precoder other) {
    return new Outcome(other, history, searchHistory, iterations, converged);
  }

  /** Returns a copy that took this many iterations. */
  public Outcome after(long count) {
    return new Outcome(precoder, history, searchHistory, count, converged);
  }
}
