package org.trihybrid;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Solver} threw, or returned a design that breaks a constraint. The message names the
 * solver, and the cause is what it threw.
 */
public final class SolverException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SolverException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
