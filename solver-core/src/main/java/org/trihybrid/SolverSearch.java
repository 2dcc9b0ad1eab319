package org.trihybrid;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Whitened;

/** Runs a {@link Solver} as a search, and lets none of its faults pass as the kit's. */
final class SolverSearch implements Search {
  private final Solver solver;
  private final String name;
  private final Problem problem;
  private final DesignProblem asked;

  SolverSearch(Solver solver, Settings settings, Problem problem) {
    this.solver = solver;
    this.problem = problem;
    name = guarded(solver.getClass().getName(), solver::name);
    asked = new DesignProblem(settings, problem);
    Feature.require(
        name,
        guarded(name, solver::features),
        guarded(name, solver::takesMetasurfaces),
        guarded(name, solver::takesDelays),
        problem);
    guarded(name, () -> solver.refusal(asked))
        .ifPresent(
            reason -> {
              throw Require.refusal("method %s cannot take these settings: %s", name, reason);
            });
  }

  @Override
  public List<Outcome> stages(Whitened channel, int effort, int threads, Progress progress) {
    Solution solution = guarded(name, () -> solver.solve(asked, channel.source()));
    Precoder precoder = solution.precoder;
    try {
      Constraints.requireShapes(problem, precoder);
    } catch (IllegalArgumentException fault) {
      throw invalid(String.valueOf(fault.getMessage()));
    }
    Score score = new Score(problem, channel, precoder);
    List<String> broken = Constraints.brokenBy(problem, precoder, score);
    if (!broken.isEmpty()) {
      throw invalid(String.join("; ", broken));
    }
    progress.report(1, 1);
    double[] history = {score.objective()};
    return List.of(
        new Outcome(precoder, history, history, solution.iterations, solution.converged));
  }

  private SolverException invalid(String cause) {
    return new SolverException("solver " + name + " returned an invalid design: " + cause, null);
  }

  /** Calls a solver. An interrupt and a full heap are not its fault, and pass as they are. */
  static <T> T guarded(String name, Supplier<T> call) {
    try {
      Parallel.checkInterrupt();
      T result = call.get();
      if (result != null) {
        return result;
      }
    } catch (Exception | LinkageError | AssertionError | StackOverflowError fault) {
      Parallel.checkInterrupt();
      throw new SolverException("solver " + name + " failed: " + fault + place(fault), fault);
    }
    throw new SolverException("solver " + name + " returned null", null);
  }

  /** Names the innermost line that is neither Java's nor this library's. */
  private static String place(Throwable fault) {
    return Stream.of(fault.getStackTrace())
        .filter(
            frame ->
                !frame
                    .getClassName()
                    .matches(
                        "(java|jdk|org\\.trihybrid\\.internal\\.kernels)\\..*|org\\.trihybrid\\.[^.]+"))
        .findFirst()
        .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
        .orElse("");
  }
}
