package org.trihybrid.io.internal.settings;

import java.util.List;
import java.util.Locale;
import org.trihybrid.ArrayType;
import org.trihybrid.Method;
import org.trihybrid.Strategy;
import org.trihybrid.io.internal.input.ChannelSource;

/** Estimates a job's memory, to refuse what cannot fit and to size its batches. */
public final class Heap {
  private static final long MEGABYTE = 1 << 20;
  private static final long BASE = 4 * MEGABYTE;
  private static final int MAX_BATCH = 2048;

  private Heap() {}

  /** Returns how many trials to hold at once in a heap of this size, or refuses the job. */
  public static int batchSize(Setup setup, long heap) {
    int threads = setup.settings().get(SettingTable.THREADS);
    int atOnce = Math.min(threads, setup.channels().trials());
    boolean alone = setup.settings().get(SettingTable.ARRAY) == ArrayType.FPA && !setup.isGeneral();
    long needed = require(setup, atOnce, alone ? atOnce : threads, heap);
    long spare = (heap - needed) / 8 / (channel(setup) + design(setup) + 64 * 1024);
    return (int) Math.max(atOnce, Math.min(MAX_BATCH, spare));
  }

  /** Refuses a job if even one design on one thread does not fit this JVM's heap. */
  public static void requireOne(Setup setup) {
    require(setup, 1, 1, Runtime.getRuntime().maxMemory());
  }

  /** Says how to get a heap of this size. */
  public static String advice(long bytes) {
    return "give it more (java -Xmx"
        + ((bytes >> 20) + 1)
        + "m, or that flag in JAVA_OPTS), or use fewer threads or a smaller size";
  }

  private static long require(Setup setup, int designs, int solvers, long heap) {
    // A channel and a design each exist twice while they are made.
    long needed = BASE + 2L * designs * (channel(setup) + design(setup));
    if (setup.isGeneral()) {
      // The search has four more copies of the channel, and a workspace for each easier problem
      // that it solves first. It shares at most its six stages among threads.
      long workspaces = setup.features().size() * workspace(setup) + swarm(setup);
      needed += 4L * designs * channel(setup) + Math.min(solvers, 6L * designs) * workspaces;
    } else {
      needed += solvers * system(setup);
    }
    if (needed > heap) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "this design needs about %d MB of heap, but Java has %d MB; %s",
              needed / MEGABYTE + 1,
              heap / MEGABYTE,
              advice(2 * needed)));
    }
    return needed;
  }

  private static long channel(Setup setup) {
    ChannelSource source = setup.channels();
    return source.subcarriers()
        * matrix(source.points(), (long) source.users() * source.antennas());
  }

  private static long design(Setup setup) {
    return matrix(setup.settings().get(SettingTable.PORTS), setup.chains())
        + setup.channels().subcarriers() * matrix(setup.chains(), setup.streams());
  }

  /** The matrices that the general search and its bound keep for each subcarrier. */
  private static long workspace(Setup setup) {
    long antennas = (long) setup.channels().users() * setup.channels().antennas();
    long streams = setup.streams();
    long ports = setup.settings().get(SettingTable.PORTS);
    long entries =
        16 * antennas * antennas
            + 8 * streams * streams
            + (3 * ports + 4L * setup.chains() + 64) * (antennas + streams);
    return 2L * Double.BYTES * setup.channels().subcarriers() * entries;
  }

  /**
   * The eight placements whose ports move at once, on up to 64 subcarriers, and the points'
   * features.
   */
  private static long swarm(Setup setup) {
    if (setup.settings().get(SettingTable.ARRAY) == ArrayType.FPA
        || setup.channels().antennas() > 1) {
      return 0;
    }
    long users = setup.channels().users();
    long entries = users * Math.min(64, setup.channels().subcarriers());
    long ports = setup.settings().get(SettingTable.PORTS);
    long points = setup.channels().points();
    return Double.BYTES
        * (entries * (64 * users + 24 * ports + 4 * points)
            + Math.min(1 << 22, entries * users * points));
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
