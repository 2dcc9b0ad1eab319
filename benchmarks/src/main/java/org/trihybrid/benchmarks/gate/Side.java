package org.trihybrid.benchmarks.gate;

/** The two builds that a gate compares. */
enum Side {
  BASELINE,
  CURRENT;

  Side other() {
    return this == BASELINE ? CURRENT : BASELINE;
  }
}
