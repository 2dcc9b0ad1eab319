package org.trihybrid.cli.internal;

import java.util.List;
import java.util.Locale;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Method;
import org.trihybrid.Strategy;
import org.trihybrid.cli.common.Failures;
import org.trihybrid.io.internal.input.ChannelSource;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/** Estimates a job's memory, to refuse what cannot fit and to size its batches. */
final class Heap {
  private static final long MEGABYTE = 1 << 20;
  private static final long BASE = 4 * MEGABYTE;
  private static final int MAX_BATCH = 2048;

  private Heap() {}

  /** Returns how many trials to hold at once in a heap of this size, or refuses the job. */
  static int batchSize(Setup setup, long heap) {
    ChannelSource source = setup.channels();
    Settings settings = setup.settings();
    int threads = settings.get(SettingTable.THREADS);
    int ports = settings.get(SettingTable.PORTS);
    int chains =
        settings.get(SettingTable.ARCHITECTURE) == Architecture.FD ? ports : source.users();
    long channel = matrix(source.points(), source.users());
    long design = matrix(ports, chains) + matrix(chains, source.users());
    int atOnce = Math.min(threads, source.trials());
    int solvers = settings.get(SettingTable.ARRAY) == ArrayType.FPA ? atOnce : threads;
    // A channel and a design each exist twice while they are made.
    long needed = BASE + 2L * atOnce * (channel + design) + solvers * system(setup);
    if (needed > heap) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "this design needs about %d MB of heap, but Java has %d MB; %s",
              needed / MEGABYTE + 1,
              heap / MEGABYTE,
              Failures.heapAdvice(2 * needed)));
    }
    long spare = (heap - needed) / 8 / (channel + design + 64 * 1024);
    return (int) Math.max(atOnce, Math.min(MAX_BATCH, spare));
  }

  /** The f update's matrix and its factor. The other strategies work on users x users. */
  private static long system(Setup setup) {
    int ports = setup.settings().get(SettingTable.PORTS);
    int users = setup.channels().users();
    Strategy strategy = setup.settings().get(SettingTable.STRATEGY);
    int unknowns = users;
    if (setup.settings().get(SettingTable.METHOD).isAnyOf(List.of(Method.WMMSE, Method.LDTFP))) {
      unknowns =
          strategy == Strategy.LITERAL ? ports * users : strategy == Strategy.BLOCK ? ports : users;
    }
    return 2 * matrix(unknowns, unknowns);
  }

  /** Two parts, each an array of rows with 20 bytes of overhead a row. */
  private static long matrix(long rows, long columns) {
    return 2 * rows * (20 + Double.BYTES * columns);
  }
}
