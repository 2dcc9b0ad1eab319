package org.trihybrid.io.internal.settings;

import java.util.List;
import java.util.Locale;
import org.trihybrid.Method;
import org.trihybrid.Strategy;
import org.trihybrid.io.internal.input.ChannelSource;

/** Estimates a job's memory, to refuse what cannot fit and to size its batches. */
public final class Heap {
  private static final long MEGABYTE = 1 << 20;
  private static final long BASE = 4 * MEGABYTE;

  /** A point's position, its neighbours, and its rows of a channel that is being generated. */
  private static final long POINT = 100;

  private static final int MAX_BATCH = 512;

  private Heap() {}

  /** Returns how many trials to hold at once in a heap of this size, or refuses the job. */
  public static int batchSize(Setup setup, long heap) {
    int threads = setup.settings().get(SettingTable.THREADS);
    int atOnce = Math.min(threads, setup.channels().trials());
    boolean alone = setup.settings().get(SettingTable.ARRAY) == Antennas.FPA && !setup.isGeneral();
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
    // A channel and a design each exist twice while they are made, and a channel also whitened.
    long needed =
        BASE
            + POINT * setup.channels().points()
            + designs * (3 * channel(setup) + 2 * design(setup));
    if (setup
        .settings()
        .get(SettingTable.METHOD)
        .isAnyOf(List.of(Method.FAST, Method.EXHAUSTIVE))) {
      // The search rounds the channel, and keeps it by rows. It shares at most six stages among
      // threads.
      long workspaces = search(setup) + setup.extras() * workspace(setup);
      needed +=
          (setup.isGeneral() ? 4L : 2L) * designs * channel(setup)
              + Math.min(solvers, 6L * designs) * workspaces;
    } else {
      needed += solvers * system(setup);
    }
    // The collector rounds each large array up to whole regions.
    needed += needed / 5;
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
    // Each delay line keeps its part of the effective channel, and a turn for each pair of chains.
    long lines = (long) setup.chains() * setup.settings().delayLines();
    entries += lines * (3 * antennas + streams + setup.chains()) / 2;
    return 2L * Double.BYTES * setup.channels().subcarriers() * entries;
  }

  /** The climb of one selection, and what scores the points. */
  private static long search(Setup setup) {
    long ports = setup.settings().get(SettingTable.PORTS);
    long users = (long) setup.channels().users() * setup.channels().antennas();
    long climb = 16 * matrix(ports, users) + 32 * matrix(users, users);
    if (setup.settings().get(SettingTable.ARRAY) != Antennas.RCRAA) {
      return climb;
    }
    long entries = users * Math.min(64, setup.channels().subcarriers());
    long points = setup.channels().points();
    // A single descent has each point's row, image and energies. A swarm has eight placements, and
    // the points' features and scores in single precision.
    long single = 5 * Double.BYTES * points * (users + 2);
    long swarm =
        Double.BYTES * entries * (64 * users + 24 * ports)
            + Float.BYTES
                * (points * (2 * entries + 32) + Math.min(1 << 22, entries * users * points));
    return climb + (setup.isGeneral() ? single + swarm : Math.max(single, swarm));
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

  private static long matrix(long rows, long columns) {
    return 2 * Double.BYTES * rows * columns + 48;
  }
}
