package org.trihybrid.internal.model;

import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The channel that a design's ports see.
 *
 * @param points each port's point in that channel
 */
@SuppressWarnings("ArrayRecordComponent")
public record Ports(Whitened channel, int[] points) {
  /** Returns the selected points of the channel, or else the sums over each port's elements. */
  public static Ports of(Problem problem, Whitened channel, Precoder precoder) {
    Surface surface = problem.wiring().surface();
    return surface == null
        ? new Ports(channel, precoder.selection())
        : new Ports(
            channel.through(surface, Objects.requireNonNull(precoder.elementWeights())),
            IntStream.range(0, problem.ports()).toArray());
  }
}
