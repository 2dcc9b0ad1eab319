package org.trihybrid.cli.internal;

import java.util.Locale;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Method;
import org.trihybrid.Strategy;
import org.trihybrid.cli.internal.input.ChannelSource;
import org.trihybrid.cli.internal.settings.DesignOptions;
import org.trihybrid.cli.internal.settings.Job;

/** Estimates a job's memory, to refuse what cannot fit and to size its batches. */
final class Heap {
  private static final long MEGABYTE = 1 << 20;
  private static final long BASE = 4 * MEGABYTE;
  private static final int MAX_BATCH = 2048;

  private Heap() {}

  /** Returns how many trials to hold at once in a heap of this size, or refuses the job. */
  static int batchSize(Job job, long heap) {
    ChannelSource source = job.channels();
    DesignOptions options = job.options();
    int ports = options.ports();
    int chains = options.architecture() == Architecture.FD ? ports : source.users();
    long channel = matrix(source.points(), source.users());
    long design = matrix(ports, chains) + matrix(chains, source.users());
    int atOnce = Math.min(options.threads(), source.trials());
    int solvers = options.array() == ArrayType.FPA ? atOnce : options.threads();
    // A channel and a design each exist twice while they are made.
    long needed = BASE + 2L * atOnce * (channel + design) + solvers * system(job);
    if (needed > heap) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "this design needs about %d MB of heap, but Java has %d MB; %s",
              needed / MEGABYTE + 1,
              heap / MEGABYTE,
              advice(2 * needed)));
    }
    long spare = (heap - needed) / 8 / (channel + design + 64 * 1024);
    return (int) Math.max(atOnce, Math.min(MAX_BATCH, spare));
  }

  static String exhausted() {
    long heap = Runtime.getRuntime().maxMemory();
    return "Java's heap of " + heap / MEGABYTE + " MB ran out; " + advice(4 * heap);
  }

  /** The f update's matrix and its factor. The other strategies work on users x users. */
  private static long system(Job job) {
    int ports = job.options().ports();
    int users = job.channels().users();
    Strategy strategy = job.options().strategy();
    Method method = job.options().method();
    int unknowns = users;
    if (method == Method.WMMSE || method == Method.LDTFP) {
      unknowns =
          strategy == Strategy.LITERAL ? ports * users : strategy == Strategy.BLOCK ? ports : users;
    }
    return 2 * matrix(unknowns, unknowns);
  }

  /** Two parts, each an array of rows with 20 bytes of overhead a row. */
  private static long matrix(long rows, long columns) {
    return 2 * rows * (20 + Double.BYTES * columns);
  }

  private static String advice(long bytes) {
    return "give it more (java -Xmx"
        + (bytes / MEGABYTE + 1)
        + "m, or that flag in JAVA_OPTS), or use fewer threads or a smaller size";
  }
}
