package org.trihybrid.linalg;

/**
 * A source of {@link LinearAlgebra}, found by {@link java.util.ServiceLoader}. Constructing one and
 * asking for its name must work without its library.
 */
public interface Backend {
  /** {@return the name that users choose it by, such as {@code ejml}} */
  String name();

  /**
   * {@return a new instance, for one thread}
   *
   * @throws BackendUnavailableException if the library is missing or cannot run here
   */
  LinearAlgebra open();

  /**
   * {@return one line on what does the arithmetic: the library, its version and any native kernel}
   *
   * @throws BackendUnavailableException if the library is missing or cannot run here
   */
  default String description() {
    return name();
  }
}
