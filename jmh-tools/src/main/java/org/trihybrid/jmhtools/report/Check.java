package org.trihybrid.jmhtools.report;

/**
 * What a backend's answers were found to be before it was timed.
 *
 * @param description the library, its version and any native kernel
 * @param residual the largest relative residual of its operations, or NaN
 * @param deviation the largest relative distance of its objective from the default backend's, or
 *     NaN
 * @param fault why it is left out; empty if it passed
 */
public record Check(
    String backend, String description, double residual, double deviation, String fault) {
  /** The parameter of the rows that a check is about, and the fact that describes their backend. */
  public static final String PARAMETER = "backend";

  /** Returns the check of a backend that gave no answers. */
  public static Check failed(String backend, String fault) {
    return new Check(backend, "", Double.NaN, Double.NaN, fault);
  }

  /** Tells whether the backend may be measured. */
  public boolean passed() {
    return fault.isEmpty();
  }
}
