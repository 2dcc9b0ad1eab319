package org.trihybrid.internal.fast;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Architecture;
import org.trihybrid.Progress;
import org.trihybrid.internal.fast.dual.FixedPoints;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.search.Incumbent;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.internal.search.Ticker;
import org.trihybrid.linalg.Backend;

/**
 * Solves every selection, and every setting of discrete phases. It starts from the fast method's
 * design, so that it can skip the phases wherever even a fully digital precoder falls short of
 * that.
 */
public final class ExhaustiveSearch implements Search {
  /** The most fully digital solves of the paper's size: some minutes' work. */
  private static final long MAX_SOLVES = 50_000_000;

  private static final int PAPER_SIZE = 8 * 4 * 4;

  /** What a selection with continuous phases costs, in such solves. */
  private static final int HYBRID_COST = 25;

  /** The effort on each selection's continuous phases: nine starts for {@code pc}. */
  private static final int EFFORT = 3;

  private final Problem problem;
  private final Search fast;
  private final long seed;
  private final PhaseGrid grid;
  private final Pool<FixedPoints> solvers;

  /**
   * Sets the search up.
   *
   * @throws IllegalArgumentException with the count, if there are too many cases
   */
  public ExhaustiveSearch(Problem problem, Search fast, long seed, Backend backend) {
    requireFew(problem);
    this.problem = problem;
    this.fast = fast;
    this.seed = seed;
    grid = new PhaseGrid(problem.phaseBits());
    solvers = new Pool<>(() -> new FixedPoints(problem, backend.open()));
  }

  private static void requireFew(Problem problem) {
    long size = Math.max(PAPER_SIZE, (long) problem.ports() * problem.users() * problem.users());
    boolean climbs = problem.wiring().architecture() != Architecture.FD && !problem.quantised();
    long limit = Math.max(1, MAX_SOLVES * PAPER_SIZE / (size * (climbs ? HYBRID_COST : 1)));
    BigInteger count = SelectionCount.of(problem);
    if (count.compareTo(BigInteger.valueOf(limit)) > 0) {
      boolean exact = SelectionCount.isExact(problem) && count.bitLength() < Long.SIZE;
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "exhaustive search would solve %s %s, and its limit here is %,d; use fewer points or"
                  + " ports, or method fast with more effort",
              exact
                  ? String.format(Locale.ROOT, "%,d", count)
                  : String.format(Locale.ROOT, "about %.1e", new BigDecimal(count)),
              problem.quantised() ? "settings of points and phases" : "selections",
              limit));
    }
  }

  @Override
  public List<Outcome> stages(Whitened channel, int effort, int threads, Progress progress) {
    Outcome start = fast.run(channel, effort, threads, Progress.NONE);
    Incumbent[] parts = new Incumbent[problem.movable() ? problem.points() : 1];
    Ticker ticker = new Ticker(progress, parts.length);
    Parallel.forEach(
        parts.length,
        threads,
        first -> {
          parts[first] = new Part(channel, first).search(start);
          ticker.run();
        });
    Incumbent best = new Incumbent(problem, channel);
    best.count(start.iterations());
    Outcome found = start;
    for (Incumbent part : parts) {
      best.take(part);
      found = best.endStep();
    }
    return List.of(found);
  }

  /** The selections with one lowest point. */
  private final class Part {
    private final Whitened channel;
    private final int first;
    private final Incumbent best;
    private final UniformRandomProvider random;

    Part(Whitened exact, int first) {
      channel = exact.rounded();
      this.first = first;
      best = new Incumbent(problem, exact);
      random = Streams.of(seed, -1, first);
    }

    Incumbent search(Outcome start) {
      best.offer(start);
      if (problem.movable()) {
        Selections selections = new Selections(problem);
        selections.forEachSet(
            first,
            set -> {
              Parallel.checkInterrupt();
              if (best.isBelow(new Restarts(problem, channel, set, solvers).digital())) {
                selections.forEachWiring(set, this::solve);
              }
            });
      } else {
        solve(FirstSelection.of(problem, channel));
      }
      return best;
    }

    private void solve(int[] selection) {
      if (problem.quantised()) {
        solvers.run(solver -> solveEachSetting(selection, solver));
        return;
      }
      Incumbent found = best.fresh();
      new Restarts(problem, channel, selection, solvers)
          .run(EFFORT, (stage, start) -> random, 1, found, Progress.NONE);
      best.take(found);
    }

    private void solveEachSetting(int[] selection, FixedPoints solver) {
      Placement at = new Placement(problem);
      System.arraycopy(selection, 0, at.points, 0, selection.length);
      solver.load(channel, selection);
      do {
        Parallel.checkInterrupt();
        solver.scheduler().share(problem.maxPower(), at.powers);
        if (best.isBelow(solver.solveHeld(grid, at.levels, at.powers))) {
          best.offer(solver.outcome(selection, at.powers));
        }
        best.count(solver.takeIterations());
      } while (advance(at.levels));
    }

    /** Counts through the levels, with each chain's first shifter left at 0. */
    private boolean advance(int[][] levels) {
      Wiring wiring = problem.wiring();
      for (int chain = 0; chain < levels.length; chain++) {
        for (int port = wiring.firstPort(chain) + 1; port < wiring.endPort(chain); port++) {
          levels[chain][port] = grid.wrap(levels[chain][port] + 1);
          if (levels[chain][port] != 0) {
            return true;
          }
        }
      }
      return false;
    }
  }
}
