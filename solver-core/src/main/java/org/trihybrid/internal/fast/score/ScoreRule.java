package org.trihybrid.internal.fast.score;

import org.trihybrid.internal.model.Elementary;

/**
 * Turns the factors by which a row multiplies the users' mean squared errors into one score, which
 * is lower for a better row. It is their product or, where that cannot express the weights or could
 * underflow, the weighted sum of their logarithms.
 */
public final class ScoreRule {
  /** A product of this many factors cannot underflow. */
  private static final int MAX_FACTORS = 16;

  final double[] weights;
  final boolean oneProduct;

  /** Creates the rule for these weights, which have a mean of 1. */
  public ScoreRule(double[] weights) {
    this.weights = weights;
    oneProduct = endOfRun(0) == weights.length;
  }

  /** Returns the score of each user's factor. */
  public double of(double[] factors) {
    if (oneProduct) {
      return product(factors, 0, factors.length);
    }
    double sum = 0;
    for (int first = 0, end; first < weights.length; first = end) {
      end = endOfRun(first);
      sum += weights[first] * Elementary.log(product(factors, first, end));
    }
    return sum;
  }

  /** Returns the score of a row that is worth this many times as much. */
  public double scaled(double score, double factor) {
    return oneProduct ? 1 - factor * (1 - score) : factor * score;
  }

  /** Returns the score that a candidate must get under to add this share to a row's worth. */
  public double toBeat(double score, double margin) {
    // What the row is worth, in the score's terms, up to about one nat.
    double worth = oneProduct ? score * (1 - score) : Math.min(-score, 1);
    return score - margin * Math.abs(worth) - 1e-14 * Math.abs(score);
  }

  /** Returns the end of the users from this one on who can share a logarithm. */
  int endOfRun(int first) {
    int end = first + 1;
    while (end < Math.min(weights.length, first + MAX_FACTORS) && weights[end] == weights[first]) {
      end++;
    }
    return end;
  }

  private static double product(double[] factors, int first, int end) {
    double product = 1;
    for (int k = first; k < end; k++) {
      product *= factors[k];
    }
    return product;
  }
}
