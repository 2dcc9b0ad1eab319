package org.trihybrid.io.internal.settings;

/** How each point radiates. */
enum Element {
  ISOTROPIC,
  /** The element of 3GPP TR 38.901. */
  TR38901
}
