package org.trihybrid;

/** The algorithm that makes a design. The paper's three run inside its coordinate descent. */
public enum Method {
  /** Rank-one search over the points and quasi-Newton steps on the dual uplink, for SE or EE. */
  FAST,
  /** The paper's weighted minimum mean squared error, for spectral efficiency. */
  WMMSE,
  /** The paper's fractional programming by two quadratic transforms, for EE. */
  DQTFP,
  /** The paper's fractional programming by the Lagrange dual transform, for EE. */
  LDTFP,
  /** Every selection of points, each solved as by {@link #FAST}. It refuses large arrays. */
  EXHAUSTIVE
}
