package org.trihybrid.internal.paper.update;

import org.trihybrid.Strategy;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.linalg.LinearAlgebra;

/** Solves an {@link FSystem}. An instance belongs to one thread. */
@FunctionalInterface
public interface FUpdate {
  /** Returns a strategy's solver. */
  static FUpdate of(Strategy strategy, LinearAlgebra algebra, Problem problem) {
    return switch (strategy) {
      case LITERAL -> new DirectUpdate(algebra, problem, problem.users());
      case BLOCK -> new DirectUpdate(algebra, problem, 1);
      case REDUCED -> new ReducedUpdate(algebra, problem.users());
      case NEWTON -> new NewtonUpdate(algebra, problem.users());
    };
  }

  /** Writes the system's precoder and multiplier. */
  void solve(FSystem system);
}
