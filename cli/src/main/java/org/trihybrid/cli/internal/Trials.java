package org.trihybrid.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Progress;
import org.trihybrid.io.internal.output.DesignSink;
import org.trihybrid.io.internal.settings.ChannelReport;
import org.trihybrid.io.internal.settings.Heap;
import org.trihybrid.io.internal.settings.Setup;

/** Designs a job's trials in batches, so that memory does not grow with their number. */
final class Trials {
  private final Setup setup;
  private final int batchSize;
  private final ChannelReport report;

  private final @Nullable Redesign redesign;

  /** Designs a batch from earlier designs, given its first trial. */
  interface Redesign {
    List<Design> of(int first, List<Channel> channels);
  }

  private Trials(Setup setup, int batchSize, ChannelReport report, @Nullable Redesign redesign) {
    this.redesign = redesign;
    this.setup = setup;
    this.batchSize = batchSize;
    this.report = report;
  }

  /** Checks the heap and every channel, so that no bad trial shows up after hours of solving. */
  static Trials checked(Setup setup, @Nullable Redesign redesign) {
    int batchSize = Heap.batchSize(setup, Runtime.getRuntime().maxMemory());
    ChannelReport report = ChannelReport.of(setup);
    report.checkPeak();
    return new Trials(setup, batchSize, report, redesign);
  }

  /** Returns what to tell the user about the channels. */
  ChannelReport report() {
    return report;
  }

  /** Names what {@link #run} reports: a lone trial's search steps, or else whole trials. */
  String unit() {
    return setup.channels().trials() == 1 ? "steps" : "trials";
  }

  /** Hands each design to each sink, in the order of the trials. */
  void run(Progress progress, List<DesignSink> sinks) throws IOException {
    int trials = setup.channels().trials();
    int first = 0;
    while (first < trials) {
      List<Channel> channels =
          IntStream.range(first, first + Math.min(batchSize, trials - first))
              .mapToObj(setup.channels()::channel)
              .toList();
      List<Design> designs = solve(channels, first, progress);
      for (int index = 0; index < designs.size(); index++) {
        for (DesignSink sink : sinks) {
          sink.add(channels.get(index), designs.get(index));
        }
      }
      first += designs.size();
    }
  }

  private List<Design> solve(List<Channel> channels, int first, Progress progress) {
    int trials = setup.channels().trials();
    if (redesign != null) {
      progress.report(first, trials);
      return redesign.of(first, channels);
    }
    return trials == 1
        ? List.of(setup.designer().design(channels.get(0), progress))
        : setup
            .designer()
            .designAll(channels, (done, all) -> progress.report(first + done, trials));
  }
}
