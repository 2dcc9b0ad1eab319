package org.trihybrid.internal.model;

import java.util.Arrays;

/**
 * Limits on the power of groups of ports. The groups take all ports in order, and may have one
 * each.
 *
 * @param firsts each group's first port, and then the number of ports
 * @param watts each group's limit
 */
@SuppressWarnings("ArrayRecordComponent")
public record PortLimits(int[] firsts, double[] watts) {
  /** No limit but the total. */
  public static final PortLimits NONE = new PortLimits(new int[1], new double[0]);

  /** Returns the same limit on each port. */
  public static PortLimits each(int ports, double limit) {
    int[] firsts = new int[ports + 1];
    Arrays.setAll(firsts, port -> port);
    double[] watts = new double[ports];
    Arrays.fill(watts, limit);
    return new PortLimits(firsts, watts);
  }

  /**
   * Returns the same limits for ports that send equal powers within each of these subarrays, where
   * the least limit of a port holds for all of its subarray.
   */
  public PortLimits evened(int[] subarrays) {
    if (groups() != subarrays[subarrays.length - 1]) {
      return this;
    }
    double[] least = watts.clone();
    for (int i = 1; i < subarrays.length; i++) {
      double limit = Arrays.stream(watts, subarrays[i - 1], subarrays[i]).min().orElseThrow();
      Arrays.fill(least, subarrays[i - 1], subarrays[i], limit);
    }
    return new PortLimits(firsts, least);
  }

  /** Returns the number of groups. */
  public int groups() {
    return watts.length;
  }

  /** Returns a group's number of ports. */
  public int size(int group) {
    return firsts[group + 1] - firsts[group];
  }

  /** Returns the most power that the limits allow together. */
  public double total() {
    boolean equal = true;
    for (double limit : watts) {
      equal &= limit == watts[0];
    }
    // A sum of equal limits would fall short of their product by rounding.
    return groups() == 0
        ? Double.POSITIVE_INFINITY
        : equal ? groups() * watts[0] : Matrices.sum(watts);
  }

  /** Returns a group's power, given each port's. */
  public double power(int group, double[] portPowers) {
    double sum = 0;
    for (int port = firsts[group]; port < firsts[group + 1]; port++) {
      sum += portPowers[port];
    }
    return sum;
  }

  /** Returns the largest factor on these powers of the ports that keeps every group's limit. */
  double room(double[] portPowers) {
    double room = Double.POSITIVE_INFINITY;
    for (int group = 0; group < groups(); group++) {
      room = Math.min(room, watts[group] / power(group, portPowers));
    }
    return room;
  }
}
