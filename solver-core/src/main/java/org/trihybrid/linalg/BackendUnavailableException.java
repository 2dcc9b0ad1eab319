package org.trihybrid.linalg;

import org.jspecify.annotations.Nullable;

/** A known backend cannot run here. The message gives the reason. */
public final class BackendUnavailableException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /**
   * Creates the exception for the named backend, with the reason and, if known, the way out.
   *
   * @param backend the backend's name
   * @param reason why it cannot run
   * @param cause what its library threw, if anything
   */
  public BackendUnavailableException(String backend, String reason, @Nullable Throwable cause) {
    super("backend " + backend + " is unavailable: " + reason, cause);
  }
}
