package org.trihybrid.benchmarks.forks;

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
      import org.openjdk.jmh.annotations.*;
      import org.openjdk.jmh.infra.Blackhole;

      @State(Scope.Benchmark)
      @Fork(jvmArgsAppend = "-XX:TieredStopAtLevel=1")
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
            case "hangs" -> Thread.sleep(1_000_000);
            default -> sink = new byte[size];
          }
        }

        @Benchmark @Group("both") public void reader() { Blackhole.consumeCPU(10); }
        @Benchmark @Group("both") @GroupThreads(2) public void writer() throws Exception { Thread.sleep(5); }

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
