package org.trihybrid.jmhtools.forks;

import java.time.Duration;
import org.trihybrid.jmhtools.text.Numbers;

/** A child process failed or ran out of time. The message is one line with the cause. */
public class ForkException extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean late;

  /** Creates the exception with the cause. */
  public ForkException(String message) {
    super(message);
    late = false;
  }

  /** Creates the exception for a child that took longer than a limit. */
  public ForkException(Duration limit) {
    super("it gave no answer within the time limit of " + Numbers.time(Pace.seconds(limit)));
    late = true;
  }

  /** Tells whether a time limit was the cause. */
  public boolean isLate() {
    return late;
  }
}
