package org.trihybrid;

/**
 * Evenly spaced subcarriers around a carrier. Subcarrier s of S lies {@code (s - (S - 1) / 2)
 * bandwidth / S} above it. A {@link Layout} is in the carrier's wavelengths.
 *
 * @param subcarriers S
 * @param carrier in hertz
 * @param bandwidth in hertz, up to the carrier
 */
public record Band(int subcarriers, double carrier, double bandwidth) {
  /** The carrier alone, whose frequency then does not matter. */
  public static final Band NARROW = new Band(1, 1, 0);

  /**
   * Checks the values.
   *
   * @param subcarriers from 1 to 65,536
   * @param carrier above 0
   * @param bandwidth from 0 to the carrier
   */
  public Band {
    Require.between("subcarriers", subcarriers, 1, Size.MAX_SUBCARRIERS);
    Require.positive("the carrier", carrier);
    Require.that(
        bandwidth >= 0 && bandwidth <= carrier,
        "the bandwidth must be from 0 to the carrier, %s Hz, but is %s Hz",
        carrier,
        bandwidth);
  }
}
