package org.trihybrid.io.internal.settings;

/** The value of {@code --array}. */
public enum Antennas {
  /** Chosen points. */
  RCRAA,
  /** Fixed points. */
  FPA,
  /** A dynamic metasurface antenna. */
  DMA
}
