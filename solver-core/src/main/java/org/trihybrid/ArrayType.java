package org.trihybrid;

/** Whether the radiation centres can move. */
public enum ArrayType {
  /** A radiation-centre reconfigurable antenna array: each port's point is chosen. */
  RCRAA,
  /**
   * Fixed-position antennas: the ports sit at the least allowed distance, starting with the first
   * point.
   */
  FPA
}
