package org.trihybrid.internal.proof;

import org.trihybrid.internal.model.Elementary;

/**
 * The part of a plane that depends on the powers: {@code w psi(mu, q) + b / q - price q} for each
 * stream, at its largest in a box. A stream whose slope {@code w mu} is 0 has {@code w log(1 + q
 * cap)} as its first term, which is tighter while it sends little.
 */
final class PowerTerms {
  private static final int MOST_PRICES = 40;
  private static final int HALVINGS = 7;

  /** The operations of one term. */
  private static final int TERM = 20;

  private final Gains gains;
  private final Steps steps;

  /** Each stream's {@code w mu}. */
  final double[] slopes;

  /** Each stream's b. */
  final double[] leaks;

  /** The powers at which the terms are largest, mixed so that they use the budget. */
  final double[] powers;

  /** Their sum at the box's price. */
  double sum;

  private final double[] dear;
  private final double[] cheap;

  /** Where the last term was largest. */
  private double peak;

  private double sent;

  PowerTerms(Gains gains, Steps steps) {
    this.steps = steps;
    this.gains = gains;
    slopes = new double[gains.streams];
    leaks = new double[gains.streams];
    powers = new double[gains.streams];
    dear = new double[gains.streams];
    cheap = new double[gains.streams];
  }

  /**
   * Sets a stream's slope to its rate's by this gain at the guess, or to 0 if that is tighter.
   *
   * @param ranks whether it needs a slope, so that the plane tells which selections serve it well
   */
  void aim(Box box, int stream, double gain, boolean ranks) {
    slopes[stream] = 0;
    double capped = term(box, stream, box.low[stream], box.high[stream], box.price);
    double power = Math.max(box.guess[stream], 1e-3 * box.high[stream]);
    double slope = gains.weights[stream] * power / (1 + power * gain);
    slopes[stream] = slope;
    double tangent = slope * gain + term(box, stream, box.low[stream], box.high[stream], box.price);
    slopes[stream] = ranks || tangent < capped ? slope : 0;
  }

  /** Returns a stream's largest term in an interval, with its allowance for rounding. */
  private double term(Box box, int stream, double low, double high, double price) {
    steps.add(TERM);
    double weight = gains.weights[stream];
    double slope = slopes[stream];
    double leak = leaks[stream];
    double up = 1 + gains.slack;
    double down = 1 - gains.slack;
    double atLow = leak == 0 ? 0 : leak / low;
    if (slope == 0) {
      // The chord of b / q lies above it, and leaves a concave term.
      double fall = leak == 0 ? 0 : atLow / high;
      double cap = box.caps[stream];
      double free = weight / (price + fall) - 1 / cap;
      peak = free > high ? high : free > low ? free : low;
      return up * (weight * Elementary.log1p(peak * cap) + atLow)
          - down * (fall * (peak - low) + price * peak);
    }
    double mu = slope / weight;
    double first = psi(mu, low) * weight + up * atLow - down * price * low;
    double square = weight * weight - 4 * price * (slope + leak);
    double root = (weight + Math.sqrt(square > 0 ? square : 0)) / (2 * price);
    double inner = root < high ? root : high;
    double second =
        inner > low ? psi(mu, inner) * weight + up * leak / inner - down * price * inner : first;
    peak = second > first ? inner : low;
    return Math.max(first, second);
  }

  private double psi(double mu, double power) {
    return power > mu
        ? (1 + gains.slack) * Elementary.log1p((power - mu) / mu)
            - (1 - gains.slack) * (power - mu) / power
        : 0;
  }

  /** Returns the sum of the terms plus the price, which is convex in the price. */
  private double total(Box box, double price, double[] peaks) {
    double total = price;
    sent = 0;
    for (int stream = 0; stream < peaks.length; stream++) {
      total += term(box, stream, box.low[stream], box.high[stream], price);
      peaks[stream] = peak;
      sent += peak;
    }
    return total;
  }

  /** Moves the box's price, from a least one up, until it could gain less than a tolerance. */
  void price(Box box, double least, double tolerance) {
    double price = Math.max(least, box.price);
    double best = Double.POSITIVE_INFINITY;
    // The total's tangents on either side of its lowest point, as value at 0 and slope.
    double cheapBase = 0;
    double cheapSlope = 0;
    double dearBase = 0;
    double dearSlope = 0;
    double stride = 0;
    for (int round = 0; round < MOST_PRICES; round++) {
      double total = total(box, price, powers);
      if (round == 0 || total < best) {
        best = total;
        box.price = price;
        sum = total - (1 - gains.slack) * price;
      }
      double slope = 1 - sent;
      System.arraycopy(powers, 0, slope < 0 ? cheap : dear, 0, powers.length);
      if (slope < 0) {
        cheapBase = total - slope * price;
        cheapSlope = slope;
      } else if (slope * (price - least) <= tolerance) {
        return;
      } else {
        dearBase = total - slope * price;
        dearSlope = slope;
      }
      if (cheapSlope < 0 && dearSlope > 0) {
        price = (cheapBase - dearBase) / (dearSlope - cheapSlope);
        if (!(best - (dearBase + dearSlope * price) > tolerance)) {
          mix(dearSlope / (dearSlope - cheapSlope));
          return;
        }
      } else {
        stride = Math.max(4 * stride, Math.max(1e-3, 1.2 * Math.min(1, Math.abs(slope))));
        price = slope < 0 ? price * (1 + stride) : price / (1 + stride);
      }
      price = Math.max(least, price);
    }
  }

  private void mix(double share) {
    for (int stream = 0; stream < powers.length; stream++) {
      powers[stream] = dear[stream] + share * (cheap[stream] - dear[stream]);
    }
  }

  /** Cuts off each interval's ends, as far as its term lies this much below its largest there. */
  void narrow(Box box, double excess) {
    for (int stream = 0; stream < powers.length; stream++) {
      double low = box.low[stream];
      double high = box.high[stream];
      double level = term(box, stream, low, high, box.price) - excess;
      double best = peak;
      box.low[stream] = cut(box, stream, low, best, level);
      box.high[stream] = cut(box, stream, high, best, level);
    }
  }

  /** Returns how far from an end towards the peak the term stays below a level. */
  private double cut(Box box, int stream, double end, double best, double level) {
    double safe = end;
    double beyond = best;
    if (end != best && term(box, stream, end, end, box.price) < level) {
      for (int round = 0; round < HALVINGS; round++) {
        double middle = box.middle(stream, safe, beyond);
        if (term(box, stream, Math.min(safe, middle), Math.max(safe, middle), box.price) < level) {
          safe = middle;
        } else {
          beyond = middle;
        }
      }
    }
    return safe;
  }
}
