package org.trihybrid;

import java.util.OptionalDouble;
import org.trihybrid.internal.model.Delays;

/**
 * True-time delays, which undo beam squint. Each RF chain feeds D lines, and each line the phase
 * shifters of its share of that chain's ports, in order and with any larger shares first. On the
 * subcarrier at f, a line with the delay t multiplies its entries of F_RF by {@code exp(-2 pi j f
 * t)}. The subcarriers lie as in a {@link Band}. It is immutable.
 */
public final class DelayLines {
  /** The most periods of the carrier in a delay, beyond which its phase would lose its digits. */
  private static final double MAX_PERIODS = 1e6;

  private final int count;
  private final Band band;
  private final OptionalDouble longest;
  private final int bits;

  private DelayLines(int count, Band band, OptionalDouble longest, int bits) {
    this.count = count;
    this.band = band;
    this.longest = longest;
    this.bits = bits;
  }

  /**
   * {@return continuous delays, up to the time that light takes across the layout}
   *
   * @param count each chain's lines, D, from 1 to its number of ports
   * @param carrier the middle of the channel's band, in hertz
   * @param bandwidth the width of that band, from 0 to the carrier
   */
  public static DelayLines of(int count, double carrier, double bandwidth) {
    return new DelayLines(
        Require.between("delay lines", count, 1, Size.MAX_PORTS),
        new Band(1, carrier, bandwidth),
        OptionalDouble.empty(),
        0);
  }

  /**
   * {@return a copy with another longest delay}
   *
   * @param seconds from 0 to a million periods of the carrier
   */
  public DelayLines withMaxDelay(double seconds) {
    Require.that(
        seconds >= 0 && seconds * band.carrier() <= MAX_PERIODS,
        "the longest delay must be from 0 to a million periods of the carrier, %.4g s, but is %s s",
        MAX_PERIODS / band.carrier(),
        seconds);
    return new DelayLines(count, band, OptionalDouble.of(seconds), bits);
  }

  /**
   * {@return a copy with {@code 2^bits} delays, from 0 in steps of the longest over {@code 2^bits}}
   *
   * @param bits from 1 to 16
   */
  public DelayLines withBits(int bits) {
    return new DelayLines(count, band, longest, Require.between("delay bits", bits, 1, 16));
  }

  /** {@return each chain's number of lines} */
  public int count() {
    return count;
  }

  /** {@return the bits of a line, or 0 if it is continuous} */
  public int bits() {
    return bits;
  }

  /**
   * {@return the longest delay, in seconds}
   *
   * @param layout where the points lie
   */
  public double maxDelay(Layout layout) {
    return longest.orElseGet(() -> Math.min(layout.extent(), MAX_PERIODS) / band.carrier());
  }

  Delays on(Layout layout, int subcarriers) {
    return Delays.of(count, maxDelay(layout), bits, band.carrier(), band.bandwidth(), subcarriers);
  }
}
