package org.trihybrid.jmhtools.forks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Someone else's JMH project. What its benchmarks do depends on a resource in its jar. */
public final class Project {
  private static final String SOURCE =
      """
      package other;

      import java.nio.file.*;
      import java.util.concurrent.TimeUnit;
      import java.util.concurrent.locks.LockSupport;
      import org.openjdk.jmh.annotations.*;
      import org.openjdk.jmh.infra.Blackhole;

      @State(Scope.Benchmark)
      @Fork(jvmArgsAppend = {"-XX:TieredStopAtLevel=1", "-Xmx64m"})
      public class Work {
        @Param({"a", "b"}) String kind;
        int size;
        volatile byte[] sink;

        @Setup public void read() throws Exception {
          size = Integer.parseInt(new String(getClass().getResourceAsStream("/size").readAllBytes()));
        }

        @TearDown public void mark() throws Exception {
          if (kind.startsWith("mark ")) { Files.writeString(Path.of(kind.substring(5)), "down"); }
        }

        @Benchmark @BenchmarkMode(Mode.All) public void plain() throws Exception {
          switch (kind) {
            case "throws" -> throw new IllegalStateException("singular");
            case "dies" -> Runtime.getRuntime().halt(7);
            case "heap" -> throw new IllegalStateException("" + (Runtime.getRuntime().maxMemory() >> 25));
            case "hangs" -> Thread.sleep(1_000_000);
            default -> sink = new byte[size];
          }
        }

        @Benchmark @Group("both") public void reader() { Blackhole.consumeCPU(10); }
        @Benchmark @Group("both") @GroupThreads(2) public void writer() throws Exception { Thread.sleep(5); }

        @Benchmark @BenchmarkMode(Mode.SingleShotTime) public void cold() throws Exception {
          Thread.sleep(size / 25_000);
          size = 0;
        }

        @State(Scope.Thread) @AuxCounters(AuxCounters.Type.EVENTS)
        public static class Counts { public long misses; }
        @Benchmark public void counted(Counts counts) { counts.misses += size; }

        /** A call waits for 0.2 ms, and each kind adds a cost that leaves most turns alone. */
        @State(Scope.Benchmark) public static class Rare {
          @Param("none") String cost;
          int calls;
          volatile boolean on = true;

          @Setup public void start() {
            if (cost.equals("timer")) {
              new Thread(() -> { while (on) { tick(); } }).start();
            }
          }

          @TearDown public void stop() { on = false; }

          void tick() {
            while (on && calls % 300 < 250) { LockSupport.parkNanos(1_000_000); }
            synchronized (this) { pass(1000); }
            while (on && calls % 300 >= 250) { LockSupport.parkNanos(1_000_000); }
          }

          /** It waits in steps, so that the wait does not pass while the fork is stopped. */
          static void pass(int steps) {
            for (int step = 0; step < steps; step++) { LockSupport.parkNanos(200_000); }
          }
        }

        @Benchmark @Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
        public void rare(Rare rare) {
          synchronized (rare) { rare.calls++; }
          Rare.pass(1);
          boolean due = rare.calls % 300 == 0;
          switch (rare.cost) {
            case "stall" -> Rare.pass(due ? 1000 : 0);
            case "spell" -> Rare.pass(rare.calls % 300 < 30 ? 30 : 0);
            case "collection" -> { if (due) { System.gc(); } }
            default -> { }
          }
        }

        @State(Scope.Thread) public static class Blank { @Param({}) int n; }
        @Benchmark public int blank(Blank blank) { return blank.n; }
      }
      """;

  private static Path classes;

  private Project() {}

  /** Writes a jar whose manifest names JMH, and whose plain benchmark allocates this many bytes. */
  public static Path jar(Path file, int size) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(jmh-core|jopt-simple|commons-math3)-.*"))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path root = classes();
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
        Stream<Path> files = Files.walk(root)) {
      for (Path path : files.filter(Files::isRegularFile).toList()) {
        jar.putNextEntry(new JarEntry(root.relativize(path).toString().replace('\\', '/')));
        Files.copy(path, jar);
      }
      jar.putNextEntry(new JarEntry("size"));
      jar.write(Integer.toString(size).getBytes());
    }
    return file;
  }

  private static synchronized Path classes() throws IOException {
    if (classes == null) {
      Path root = Scratch.create();
      Path out = Files.createDirectory(root.resolve("classes"));
      List<String> arguments =
          List.of(
              "-d",
              out.toString(),
              "-processor",
              "org.openjdk.jmh.generators.BenchmarkProcessor",
              Files.writeString(root.resolve("Work.java"), SOURCE).toString());
      ByteArrayOutputStream log = new ByteArrayOutputStream();
      int code =
          ToolProvider.getSystemJavaCompiler()
              .run(null, log, log, arguments.toArray(String[]::new));
      assertThat(code).as(log.toString()).isZero();
      classes = out;
    }
    return classes;
  }
}
