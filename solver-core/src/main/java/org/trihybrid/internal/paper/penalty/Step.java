package org.trihybrid.internal.paper.penalty;

/** One method's way to improve F while the analog and digital precoders are held. */
interface Step {
  /** Updates the auxiliary variables and then F, at a penalty weight {@code pull = 1 / (2 mu)}. */
  void improve(double pull);
}
