package org.trihybrid.jmhtools.results;

/** The user's input cannot be used. The message names the cause; the exit code is 2. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with a message for the user. */
  public BadInputException(String message) {
    super(message);
  }

  /** Creates the exception with a message for the user and the fault behind it. */
  public BadInputException(String message, Exception cause) {
    super(message, cause);
  }
}
