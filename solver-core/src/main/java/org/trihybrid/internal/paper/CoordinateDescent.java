package org.trihybrid.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import org.trihybrid.Method;
import org.trihybrid.Progress;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.Pool;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Trace;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.paper.penalty.PenaltyLoop;
import org.trihybrid.internal.paper.penalty.Schedule;
import org.trihybrid.linalg.Backend;

/** The paper's COD search (Algorithm 2) around any of its inner solvers. */
public final class CoordinateDescent implements Search {
  /** A move must gain this share, so that rounding never decides between equal selections. */
  private static final double GAIN = 1 + 1e-9;

  private final Problem problem;
  private final Pool<PenaltyLoop> solvers;

  /** Sets the search up. */
  public CoordinateDescent(Problem problem, Method method, Schedule schedule, Backend backend) {
    this.problem = problem;
    solvers = new Pool<>(() -> new PenaltyLoop(problem, method, schedule, backend.open()));
  }

  @Override
  public List<Outcome> stages(Whitened channel, int effort, int threads, Progress progress) {
    // Step 2, equation (51).
    int[] selection = FirstSelection.of(problem, channel);
    Trace steps = new Trace();
    LongAdder iterations = new LongAdder();
    if (problem.movable()) {
      try (Parallel crew = new Parallel(threads)) {
        descend(channel, selection, crew, progress, steps, iterations);
      }
    }
    return solvers.use(
        solver -> {
          double value = solver.solve(channel, selection);
          return List.of(
              new Outcome(
                  solver.precoder(selection),
                  solver.history(),
                  steps.size() == 0 ? new double[] {value} : steps.toArray(),
                  iterations.sum() + solver.iterations(),
                  solver.converged()));
        });
  }

  /** Moves one port at a time to its best free point, until no port can improve. */
  private void descend(
      Whitened channel,
      int[] selection,
      Parallel crew,
      Progress progress,
      Trace steps,
      LongAdder iterations) {
    int ports = selection.length;
    Occupancy occupancy = new Occupancy(problem.geometry());
    occupancy.reset(selection);
    int[] free = new int[problem.points()];
    double[] values = new double[problem.points()];
    double best = Double.NEGATIVE_INFINITY;
    // Step 8, equation (55): it ends when every port has stayed where it was.
    for (int step = 0, settled = 0; settled < ports; step++) {
      int port = step % ports;
      // Step 5, equations (52) and (53): the points to try.
      occupancy.lift(selection[port]);
      int count = occupancy.freePoints(free);
      // Step 6, problem (23) or (59): a solve for each.
      double known = best;
      crew.forEach(
          count,
          index -> {
            boolean solved = free[index] == selection[port] && known >= 0;
            values[index] =
                solved ? known : solve(channel, selection, port, free[index], iterations);
          });
      // Step 7, equation (54): the best of them.
      best = values[Arrays.binarySearch(free, 0, count, selection[port])];
      settled++;
      for (int index = 0; index < count; index++) {
        if (values[index] > best * GAIN) {
          best = values[index];
          selection[port] = free[index];
          // This port is now at its best, so only the others are left to try.
          settled = 1;
        }
      }
      occupancy.place(selection[port]);
      steps.add(best);
      progress.report(step + 1L, step + 1L + ports - settled);
    }
  }

  private double solve(Whitened channel, int[] from, int port, int point, LongAdder iterations) {
    int[] selection = from.clone();
    selection[port] = point;
    return solvers.use(
        solver -> {
          double value = solver.solve(channel, selection);
          iterations.add(solver.iterations());
          return value;
        });
  }
}
