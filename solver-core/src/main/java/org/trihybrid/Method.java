package org.trihybrid;

/** The algorithm that makes a design. The paper's three run inside its coordinate descent. */
public enum Method {
  /** Weighted minimum mean squared error, for SE. */
  WMMSE,
  /** Fractional programming by two quadratic transforms, for EE. */
  DQTFP,
  /** Fractional programming by the Lagrange dual transform, for EE. */
  LDTFP
}
