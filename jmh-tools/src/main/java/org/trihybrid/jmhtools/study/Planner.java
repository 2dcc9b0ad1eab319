package org.trihybrid.jmhtools.study;

import java.io.IOException;
import java.io.PrintWriter;
import org.trihybrid.jmhtools.forks.Budget;

/** Decides what a study measures. */
public interface Planner {
  /** Refuses what no fork could run, before anything is written. */
  default void validate(boolean quick) {}

  /** Returns the plan. This follows {@link #validate}, and counts towards the budget. */
  Plan plan(Budget budget, PrintWriter progress) throws IOException, InterruptedException;
}
