package org.trihybrid;

/** The part of an earlier design that {@link Designer#redesign} keeps. */
public enum Kept {
  /** Each port's point. */
  POINTS,
  /**
   * Those, the analog precoder, and any element weights and delays. Only the digital part is new.
   */
  ANALOG
}
