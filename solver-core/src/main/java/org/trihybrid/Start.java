package org.trihybrid;

/** The transmit power from which DQTFP and LDTFP start. */
public enum Start {
  /** No more than the power model's estimate of the most efficient power. */
  CAPPED,
  /** The maximum power, as the paper prints it. EE then falls as that maximum grows. */
  PRINTED
}
