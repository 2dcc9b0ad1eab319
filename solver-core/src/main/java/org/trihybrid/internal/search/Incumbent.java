package org.trihybrid.internal.search;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Whitened;

/** The best finished design so far, judged by its own precoder. */
public final class Incumbent {
  private final Problem problem;
  private final Whitened channel;
  private double[] steps = {};
  private @Nullable Outcome best;
  private double merit = Double.NEGATIVE_INFINITY;
  private double objective;
  private long iterations;

  /** Starts with no design. */
  public Incumbent(Problem problem, Whitened channel) {
    this.problem = problem;
    this.channel = channel;
  }

  /** Returns an empty one for the same design, for another thread. */
  public Incumbent fresh() {
    return new Incumbent(problem, channel);
  }

  /** Returns whether a merit would be an improvement by more than rounding. */
  public boolean isBelow(double rival) {
    return State.beats(rival, merit, 1e-9);
  }

  /** Keeps a design if it is better. */
  public void offer(Outcome outcome) {
    Score score = new Score(problem, channel, outcome.precoder());
    keep(outcome, score.merit(), score.objective());
  }

  /** Keeps another one's design if it is better, and counts its iterations. */
  public void take(Incumbent other) {
    count(other.iterations);
    if (other.best != null) {
      keep(other.best, other.merit, other.objective);
    }
  }

  private void keep(Outcome outcome, double itsMerit, double itsObjective) {
    if (best == null || isBelow(itsMerit)) {
      best = outcome;
      merit = itsMerit;
      objective = itsObjective;
    }
  }

  /** Counts iterations, from any thread. */
  public synchronized void count(long more) {
    iterations += more;
  }

  /** Marks the end of a step of the search, and returns the outcome so far. */
  public Outcome endStep() {
    steps = Arrays.copyOf(steps, steps.length + 1);
    steps[steps.length - 1] = objective;
    Outcome found = Objects.requireNonNull(best);
    return new Outcome(found.precoder(), found.history(), steps, iterations, found.converged());
  }
}
