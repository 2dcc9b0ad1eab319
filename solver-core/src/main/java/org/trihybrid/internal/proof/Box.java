package org.trihybrid.internal.proof;

import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Matrices;

/** A part of the search: an interval for each stream's power, with one selection or with all. */
final class Box {
  /** A stream that may be off counts as so much wider, since no plane sees its interference. */
  private static final double OFF = 4;

  final double[] low;
  final double[] high;

  /** Where the best powers may be. */
  final double[] guess;

  /** No stream's SINR exceeds its power times this. */
  final double[] caps;

  /** The Gram matrix of the selection, or else of the best mixture of selections so far. */
  final double[] gram;

  final int @Nullable [] selection;

  /** No design in the box has a larger objective, unless it is below the target. */
  double bound = Double.POSITIVE_INFINITY;

  /** The last price of power. */
  double price;

  /** The list of its selections, once that has begun. */
  @Nullable Listing listing;

  /** Creates the whole space. */
  Box(double[] guess, double[] caps, double[] gram, int @Nullable [] selection) {
    low = new double[guess.length];
    high = new double[guess.length];
    this.guess = guess;
    this.caps = caps;
    this.gram = gram;
    this.selection = selection;
  }

  /** Returns a copy with this Gram matrix, which it does not copy. */
  Box with(double[] matrix, int @Nullable [] places) {
    Box box = new Box(guess.clone(), caps.clone(), matrix, places);
    System.arraycopy(low, 0, box.low, 0, low.length);
    System.arraycopy(high, 0, box.high, 0, high.length);
    box.bound = bound;
    box.price = price;
    return box;
  }

  /** Returns the stream whose interval spans the widest range of rates. */
  int widest() {
    int widest = 0;
    for (int stream = 1; stream < low.length; stream++) {
      widest = urgency(stream) > urgency(widest) ? stream : widest;
    }
    return widest;
  }

  private double urgency(int stream) {
    return width(stream) * (low[stream] == 0 ? OFF : 1);
  }

  /** Returns that range for a stream, in nats. */
  double width(int stream) {
    double cap = caps[stream];
    return Elementary.log1p((high[stream] - low[stream]) * cap / (1 + low[stream] * cap));
  }

  /** Returns the power at which a stream's rate lies midway between those at two others. */
  double middle(int stream, double from, double to) {
    double cap = caps[stream];
    return (from + to + from * to * cap) / (1 + Math.sqrt((1 + from * cap) * (1 + to * cap)));
  }

  /** Keeps the half that holds the guess, and returns the other. */
  Box split() {
    int stream = widest();
    Box other = with(selection == null ? gram.clone() : gram, selection);
    double middle = middle(stream, low[stream], high[stream]);
    boolean below = guess[stream] < middle;
    (below ? this : other).high[stream] = middle;
    (below ? other : this).low[stream] = middle;
    return other;
  }

  /** Cuts off the powers that the budget rules out, and returns whether any are left. */
  boolean fit(double slack) {
    double spare = 1 + slack - Matrices.sum(low);
    for (int stream = 0; spare >= 0 && stream < low.length; stream++) {
      high[stream] = Math.min(high[stream], low[stream] + spare);
      guess[stream] = Math.max(low[stream], Math.min(high[stream], guess[stream]));
    }
    return spare >= 0;
  }
}
