package org.trihybrid.benchmarks.forks;

/** A child process failed or ran out of time. The message is one line with the cause. */
public final class ForkException extends Exception {
  private static final long serialVersionUID = 1;

  /** Creates the exception with the cause. */
  public ForkException(String message) {
    super(message);
  }
}
