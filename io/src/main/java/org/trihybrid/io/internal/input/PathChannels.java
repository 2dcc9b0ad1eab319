package org.trihybrid.io.internal.input;

import java.util.stream.IntStream;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.input.text.PathList;

/** A path list, rendered on an array: each point has the sum of its user's plane waves. */
record PathChannels(String origin, PathList paths, Layout layout, Rendering rendering)
    implements UserSource {
  @Override
  public boolean isRendered() {
    return true;
  }

  @Override
  public int trials() {
    return paths.trials();
  }

  @Override
  public int points() {
    return layout.points();
  }

  @Override
  public int users() {
    return paths.users();
  }

  @Override
  public int subcarriers() {
    return rendering.band().subcarriers();
  }

  @Override
  public int antennas() {
    return rendering.antennas();
  }

  @Override
  public Channel channel(int trial, int[] chosen) {
    return ChannelModel.render(
        layout,
        rendering.band(),
        antennas(),
        IntStream.of(chosen).mapToObj(paths.rays(trial)::get).toList(),
        rendering.propagation());
  }
}
