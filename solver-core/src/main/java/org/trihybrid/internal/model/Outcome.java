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
    boolean converged) {}
