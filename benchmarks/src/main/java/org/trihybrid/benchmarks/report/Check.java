package org.trihybrid.benchmarks.report;

/**
 * What a backend's answers were found to be before it was timed.
 *
 * @param description the library, its version and any native kernel
 * @param residual the largest relative residual of its operations, or NaN
 * @param deviation the largest relative distance of its objective from builtin's, or NaN
 * @param fault why it is left out; empty if it passed
 */
public record Check(
    String backend, String description, double residual, double deviation, String fault) {
  /** Returns the check of a backend that gave no answers. */
  public static Check failed(String backend, String fault) {
    return new Check(backend, "", Double.NaN, Double.NaN, fault);
  }

  /** Tells whether the backend may be measured. */
  public boolean passed() {
    return fault.isEmpty();
  }
}
