package org.trihybrid.io.internal.input;

import java.util.function.UnaryOperator;
import org.trihybrid.Channel;

/**
 * Some of another source's trials, each with a change that keeps its gains.
 *
 * @param first the first of them
 * @param note what to add to the origin
 */
public record Derived(
    ChannelSource stored, int first, int trials, UnaryOperator<Channel> change, String note)
    implements ChannelSource {
  @Override
  public int points() {
    return stored.points();
  }

  @Override
  public int users() {
    return stored.users();
  }

  @Override
  public int subcarriers() {
    return stored.subcarriers();
  }

  @Override
  public int antennas() {
    return stored.antennas();
  }

  @Override
  public Channel channel(int trial) {
    return change.apply(stored.channel(first + trial));
  }

  @Override
  public int[] drawn(int trial) {
    return stored.drawn(first + trial);
  }

  @Override
  public String origin() {
    return stored.origin() + note;
  }

  @Override
  public double gainBound() {
    return stored.gainBound();
  }
}
