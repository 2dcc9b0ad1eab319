package org.trihybrid.internal.search;

/** A state of a search, as far as the search itself looks at it. */
public abstract class State {
  /** Its {@link org.trihybrid.internal.model.Problem#merit}, as its explorer reckons that. */
  public double merit = Double.NEGATIVE_INFINITY;

  /** Whether another set of served streams came close. */
  public boolean contested;

  /** Returns whether a merit is higher than another by more than a share of it. */
  public static boolean beats(double first, double second, double share) {
    return first > second + share * size(first);
  }

  /** Returns what a change of a merit is measured against. */
  public static double size(double merit) {
    return merit <= 0 ? 1 + merit : merit;
  }
}
