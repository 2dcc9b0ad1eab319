package org.trihybrid;

/** What a design maximises. */
public enum Objective {
  /** Spectral efficiency, in bit/s/Hz. */
  SE,
  /** Energy efficiency, in bit/s/Hz/W. */
  EE
}
