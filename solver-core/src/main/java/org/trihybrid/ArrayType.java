package org.trihybrid;

/** Whether the radiation centres can move. */
public enum ArrayType {
  /** Reconfigurable: each port's point is chosen. */
  RCRAA,
  /** Fixed: the ports sit at the least allowed distance, starting with the first point. */
  FPA
}
