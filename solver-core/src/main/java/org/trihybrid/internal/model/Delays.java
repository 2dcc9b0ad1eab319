package org.trihybrid.internal.model;

import java.util.Arrays;

/**
 * True-time delays between each chain and its phase shifters. On the subcarrier at f, a line with
 * the delay t multiplies its ports' entries of F_RF by {@code exp(-2 pi j f t)}.
 *
 * @param lines each chain's number of them, D
 * @param longest the longest delay, in seconds
 * @param bits 0 for continuous delays; otherwise each is a multiple of {@code longest / 2^bits}
 *     below the longest, so that one more bit keeps every level
 * @param offsets each subcarrier's frequency less the carrier's
 */
@SuppressWarnings("ArrayRecordComponent")
public record Delays(
    int lines, double longest, int bits, double carrier, double bandwidth, double[] offsets) {
  /** Returns delays on evenly spaced subcarriers. */
  public static Delays of(
      int lines, double longest, int bits, double carrier, double bandwidth, int subcarriers) {
    double[] offsets = new double[subcarriers];
    Arrays.setAll(offsets, s -> (s - (subcarriers - 1) / 2.0) * bandwidth / subcarriers);
    return new Delays(lines, longest, bits, carrier, bandwidth, offsets);
  }

  /** Returns them on the subcarriers that {@link Whitened#sample} takes. */
  Delays sample(int count) {
    double[] taken = new double[count];
    Arrays.setAll(taken, s -> offsets[Whitened.sampled(s, count, offsets.length)]);
    return new Delays(lines, longest, bits, carrier, bandwidth, taken);
  }

  /** Returns them with any delay up to the longest. */
  Delays continuous() {
    return new Delays(lines, longest, 0, carrier, bandwidth, offsets);
  }

  /** Returns a subcarrier's frequency. */
  public double frequency(int subcarrier) {
    return carrier + offsets[subcarrier];
  }

  /** Returns the time between two levels. */
  public double step() {
    return longest / (1 << bits);
  }

  /** Returns the level nearest to a delay, or for continuous ones the nearest within the range. */
  public double nearest(double delay) {
    if (bits == 0 || longest == 0) {
      return Math.max(0, Math.min(longest, delay));
    }
    return step() * Math.max(0, Math.min((1 << bits) - 1, Math.rint(delay / step())));
  }
}
