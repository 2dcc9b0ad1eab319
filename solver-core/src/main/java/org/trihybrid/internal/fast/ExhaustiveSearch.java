package org.trihybrid.internal.fast;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Architecture;
import org.trihybrid.Progress;
import org.trihybrid.internal.dual.FixedPoints;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.Backend;

/**
 * Solves every selection. It starts from the fast method's design, so that it can skip the phases
 * wherever even a fully digital precoder falls short of that.
 */
public final class ExhaustiveSearch implements Search {
  /** The most fully digital solves of the paper's size: some minutes' work. */
  private static final long MAX_SOLVES = 50_000_000;

  private static final int PAPER_SIZE = 8 * 4 * 4;

  /** What a selection with phases costs, in such solves. */
  private static final int HYBRID_COST = 25;

  private static final int STARTS = 8;

  private final Problem problem;
  private final long seed;
  private final Search fast;
  private final Pool<FixedPoints> solvers;

  /**
   * Sets the search up.
   *
   * @throws IllegalArgumentException with the count, if there are too many selections
   */
  public ExhaustiveSearch(Problem problem, int effort, long seed, Backend backend) {
    this.problem = problem;
    this.seed = seed;
    if (problem.movable()) {
      requireFew(problem);
    }
    fast = new FastSearch(problem, effort, seed, backend);
    solvers = new Pool<>(() -> new FixedPoints(problem, backend.open()));
  }

  private static void requireFew(Problem problem) {
    long size = Math.max(PAPER_SIZE, (long) problem.ports() * problem.users() * problem.users());
    long cost = problem.wiring().architecture() == Architecture.FD ? 1 : HYBRID_COST;
    long limit = Math.max(1, MAX_SOLVES * PAPER_SIZE / (size * cost));
    BigInteger count =
        problem
            .geometry()
            .selections(problem.ports())
            .multiply(Selections.wirings(problem.wiring()));
    if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "exhaustive search would solve %s selections, and its limit here is %,d; use fewer"
                  + " points or ports, or method fast with more effort",
              count.bitLength() < 64
                  ? String.format(Locale.ROOT, "%,d", count)
                  : String.format(Locale.ROOT, "%.2e", new BigDecimal(count)),
              limit));
    }
  }

  @Override
  public Outcome run(Whitened channel, int threads, Progress progress) {
    if (!problem.movable()) {
      return fast.run(channel, threads, progress);
    }
    Outcome start = fast.run(channel, threads, Progress.NONE);
    Outcome[] parts = new Outcome[problem.points()];
    Ticker ticker = new Ticker(progress, parts.length);
    Parallel.forEach(
        parts.length,
        threads,
        first -> {
          parts[first] = solvers.use(solver -> search(channel, first, start, solver));
          ticker.run();
        });
    Incumbent best = new Incumbent(problem, channel);
    best.offer(start);
    for (Outcome part : parts) {
      best.offer(part);
      best.count(-start.iterations());
      best.endStep();
    }
    return best.outcome();
  }

  /** Searches the selections whose lowest point is this one. */
  private Outcome search(Whitened channel, int first, Outcome start, FixedPoints solver) {
    Incumbent best = new Incumbent(problem, channel);
    best.offer(start);
    Whitened rounded = channel.rounded();
    UniformRandomProvider random = Streams.of(seed, -1, first);
    Selections selections = new Selections(problem);
    selections.forEachSet(
        first,
        set -> {
          Parallel.checkInterrupt();
          if (best.isBelow(new Restarts(problem, rounded, set, solver).digital())) {
            selections.forEachWiring(
                set,
                selection ->
                    new Restarts(problem, rounded, selection, solver)
                        .run(STARTS, random, best, Parallel::checkInterrupt));
          }
        });
    best.count(solver.takeIterations());
    return best.outcome();
  }
}
