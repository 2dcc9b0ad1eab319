package org.trihybrid;

import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.proof.Proof;

/** The part of a {@link Designer.Builder} that asks for a proof of the optimum. */
abstract class ProofOptions extends PaperOptions {
  private boolean prove;
  private double gap = 1e-4;
  private int effort = 5;

  /**
   * Sets whether a proof follows the search, and gives each design a {@link Design#globalBound}. By
   * default none does. With {@link Method#FAST}, a better design that the proof meets replaces the
   * search's. There is no proof for users with several antennas, or for the least power.
   *
   * @param value whether to prove
   * @return this builder
   */
  public Designer.Builder prove(boolean value) {
    prove = value;
    return builder();
  }

  /**
   * Sets how near to its bound a design counts as {@link Design#proved}. The default is 1e-4, or
   * 0.01 %.
   *
   * @param share the most by which the bound may exceed the design's objective, from 1e-8 to 1
   * @return this builder
   */
  public Designer.Builder proveGap(double share) {
    Require.that(share >= 1e-8 && share <= 1, "the proof's gap must be from 1e-8 to 1: %s", share);
    gap = share;
    return builder();
  }

  /**
   * Limits the proof's work, which is counted in steps and not in seconds. The default is 5. Each
   * level doubles the limit. A proof that reaches it gives a bound that is true, but looser.
   *
   * @param level from 0 to 20
   * @return this builder
   */
  public Designer.Builder proveEffort(int level) {
    effort = Require.between("the proof's effort", level, 0, 20);
    return builder();
  }

  Proof.@Nullable Limits proof() {
    return prove ? new Proof.Limits(gap, effort) : null;
  }
}
