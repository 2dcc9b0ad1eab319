package org.trihybrid.io.internal.input;

import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Layout;
import org.trihybrid.Propagation;

/** Seeded Saleh-Valenzuela channels. */
public final class GeneratedChannels implements ChannelSource {
  private final ChannelModel model;
  private final Rendering rendering;
  private final int points;
  private final int users;
  private final int trials;
  private final long seed;

  /** Checks the sizes; nothing is generated yet. */
  public GeneratedChannels(
      Layout layout,
      Rendering rendering,
      double delaySpread,
      double rician,
      int users,
      int paths,
      int trials,
      long seed) {
    if (trials < 1) {
      throw new IllegalArgumentException("trials must be 1 or more, but is " + trials);
    }
    model =
        ChannelModel.salehValenzuela(layout, users, paths)
            .withBand(rendering.band(), delaySpread)
            .withRicianFactor(rician)
            .withPropagation(rendering.propagation())
            .withUserAntennas(rendering.antennas());
    this.rendering = rendering;
    points = layout.points();
    this.users = users;
    this.trials = trials;
    this.seed = seed;
  }

  @Override
  public int trials() {
    return trials;
  }

  @Override
  public int points() {
    return points;
  }

  @Override
  public int users() {
    return users;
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
  public Channel channel(int trial) {
    return model.channel(seed, trial);
  }

  @Override
  public String origin() {
    return "generated from seed " + seed;
  }

  /** An entry of plane waves has a mean power of 1, and passes this with probability exp(-100). */
  @Override
  public double gainBound() {
    return rendering.propagation().equals(Propagation.farField()) ? 100 : Double.POSITIVE_INFINITY;
  }
}
