package org.trihybrid.jmhtools.forks;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.forks.child.JmhHost;

/** Runs heats of real JMH forks, from any benchmark jars. It holds JMH's lock while it is open. */
public final class Engine implements Heats, AutoCloseable {
  private static final List<String> CHILD_CLASSES =
      List.of(
          "FlightProfiler",
          "Greeting",
          "JmhHost",
          "ParentWatch",
          "Meters",
          "Meters$Clocks",
          "ForkRequest",
          "Reading",
          "Scores",
          "Turn",
          "Turn$Bin",
          "TurnProfiler",
          "Usage");

  private static final Duration TURN = Duration.ofMillis(10);

  /** Threads take a while to start together, and may have to share cores. */
  private static final Duration THREADED_TURN = Duration.ofMillis(20);

  /** Each jar has a host, which is a JVM. Those that were used least lately are ended. */
  private static final int MOST_HOSTS = 10;

  private final Path scratch;
  private final @Nullable JmhLock lock;
  private final Map<ChildJvm, HostProcess> hosts = new LinkedHashMap<>(MOST_HOSTS, 1, true);

  /** Opens the engine. If another JMH run is going, this tells the consumer and waits for it. */
  public Engine(Consumer<String> notice) throws IOException, InterruptedException {
    scratch = Scratch.create();
    copyChildClasses(scratch.resolve("classes"));
    lock =
        Boolean.getBoolean("jmh.ignoreLock")
            ? null
            : new JmhLock(new File(System.getProperty("java.io.tmpdir"), "jmh.lock"), notice);
  }

  /** Returns how long a turn of the row lasts, unless one call takes longer. */
  public static Duration turn(int threads) {
    return threads > 1 ? THREADED_TURN : TURN;
  }

  @Override
  public List<Run> run(List<Entrant> entrants, Pace pace) throws IOException, InterruptedException {
    List<Fork> forks = new ArrayList<>();
    try {
      for (Entrant entrant : entrants) {
        forks.add(start(entrant));
      }
      return entrants.stream().allMatch(entrant -> entrant.key().isSingleShot())
          ? new ColdHeat(forks, pace, System::nanoTime).run()
          : new Heat(forks, pace, System::nanoTime).run();
    } finally {
      forks.parallelStream().forEach(Fork::close);
      while (hosts.size() > MOST_HOSTS) {
        Objects.requireNonNull(hosts.remove(hosts.keySet().iterator().next())).close();
      }
    }
  }

  Fork start(Entrant entrant) throws IOException {
    ChildJvm jvm = entrant.jvm().on(entrant.jvm().choice().withoutFlags());
    HostProcess host = hosts.get(jvm);
    if (host == null || !host.isAlive()) {
      host =
          new HostProcess(
              jvm.on(scratch.resolve("classes") + File.pathSeparator + jvm.classPath())
                  .with(
                      "-Djmh.ignoreLock=true",
                      "-Djava.io.tmpdir=" + scratch,
                      "-XX:TieredStopAtLevel=1"));
      hosts.put(jvm, host);
    }
    return new JmhFork(host, entrant, turn(entrant.key().threads()));
  }

  @Override
  public void close() throws IOException {
    hosts.values().forEach(HostProcess::close);
    if (lock != null) {
      lock.close();
    }
  }

  private static void copyChildClasses(Path root) throws IOException {
    Path directory =
        Files.createDirectories(root.resolve(JmhHost.class.getPackageName().replace('.', '/')));
    for (String name : CHILD_CLASSES) {
      try (InputStream in = JmhHost.class.getResourceAsStream(name + ".class")) {
        if (in == null) {
          throw new IOException(name + ".class is not in the jar; build it again");
        }
        Files.copy(in, directory.resolve(name + ".class"));
      }
    }
  }
}
