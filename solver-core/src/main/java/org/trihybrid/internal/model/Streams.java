package org.trihybrid.internal.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Independent random streams, each named by a seed and two indices. */
public final class Streams {
  private Streams() {}

  /** Returns the stream of that name, from its start. */
  public static UniformRandomProvider of(long seed, long major, long minor) {
    SplitMix64 state = new SplitMix64(mix(mix(seed) + major) + minor);
    return new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }
}
