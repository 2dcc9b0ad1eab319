package org.trihybrid.backends.internal;

/** Orders the values that a decomposition leaves unsorted. */
public final class Ranking {
  private Ranking() {}

  /** Fills {@code order} with the indices of the first {@code order.length} values, ascending. */
  public static void ascending(double[] values, int[] order) {
    for (int i = 0; i < order.length; i++) {
      int place = i;
      while (place > 0 && values[order[place - 1]] > values[i]) {
        order[place] = order[place - 1];
        place--;
      }
      order[place] = i;
    }
  }
}
