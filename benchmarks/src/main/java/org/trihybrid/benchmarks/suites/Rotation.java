package org.trihybrid.benchmarks.suites;

import java.util.List;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.jmhtools.forks.child.TurnProfiler;

/**
 * A suite of whole designs. Each call takes the next of 40 channels, and forks that take turns
 * start each turn at the same one.
 */
public abstract class Rotation extends Suite {
  private static final int CHANNELS = 40;

  /** The channels are fewer where they would hold more entries than this. */
  private static final long MAX_ENTRIES = 4_000_000;

  @SuppressWarnings("NullAway.Init")
  private Designer designer;

  private List<Channel> channels = List.of();
  private int next;

  /** Makes the designer, and channels of so many entries each. */
  final void use(Designer.Builder settings, ChannelModel model, long entries) {
    designer = settings.build();
    channels =
        LongStream.range(0, Math.max(1, Math.min(CHANNELS, MAX_ENTRIES / entries)))
            .mapToObj(trial -> model.channel(Fixtures.SEED, trial))
            .toList();
  }

  /** Takes the turn's first channel. */
  @Setup(Level.Iteration)
  public void start() {
    next = Integer.getInteger(TurnProfiler.NUMBER, next) % channels.size();
  }

  /** Designs for the next channel. */
  @Benchmark
  public Design design() {
    next = (next + 1) % channels.size();
    return designer.design(channels.get(next));
  }
}
