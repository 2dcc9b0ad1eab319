package org.trihybrid.jmhtools.projects;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.BenchmarkList;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.forks.ChildJvm;
import org.trihybrid.jmhtools.forks.Entrant;
import org.trihybrid.jmhtools.forks.JvmChoice;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.results.ThisMachine;

/**
 * Any project's JMH jar, and the JVM that its forks run on.
 *
 * @param machine the facts of those forks, with the jar's fingerprint as "build"
 */
public record BenchmarkJar(
    ChildJvm jvm, Catalogue catalogue, List<String> profilers, OwnBenchmarks own, Machine machine) {
  /** Returns the jar that is running, which must hold benchmarks. */
  public static BenchmarkJar running(OwnBenchmarks own) throws IOException {
    return of(ChildJvm.likeThisOne(), Catalogue.own(), own.profilers(), own);
  }

  private static BenchmarkJar of(
      ChildJvm jvm, Catalogue catalogue, List<String> profilers, OwnBenchmarks own)
      throws IOException {
    Machine machine = ThisMachine.describe(jvm.classPath(), jvm.flags());
    return new BenchmarkJar(jvm, catalogue, profilers, own, machine);
  }

  /** Opens the jar that a flag names, or else the running one if it holds benchmarks. */
  public static BenchmarkJar named(@Nullable Path jar, String flag, OwnBenchmarks own)
      throws IOException {
    if (jar == null && own.build().isEmpty()) {
      throw new BadInputException("name a JMH jar with " + flag + " (see --help)");
    }
    return jar == null ? running(own) : of(jar, own);
  }

  /** Opens a jar that holds JMH, or whose manifest names the jars that do. */
  public static BenchmarkJar of(Path jar, OwnBenchmarks own) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException(jar + " is not a file; name a JMH jar");
    }
    try (URLClassLoader content = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      // A class loader passes over a damaged jar in silence.
      new ZipFile(jar.toFile()).close();
      try (InputStream list = content.getResourceAsStream("META-INF/BenchmarkList")) {
        if (list == null || !holds(content, ChildJvm.JMH_MAIN)) {
          throw new BadInputException(
              jar
                  + " lacks JMH or its benchmarks; name the jar that runs them, such as benchmarks.jar");
        }
        String text = new String(list.readAllBytes(), StandardCharsets.UTF_8);
        return of(
            ChildJvm.likeThisOne().on(jar.toAbsolutePath().toString()),
            new Catalogue(BenchmarkList.fromString(text)),
            own.profilers().stream().filter(name -> holds(content, name)).toList(),
            own);
      }
    } catch (ZipException | IllegalStateException e) {
      throw new BadInputException(
          jar
              + " is not a whole benchmarks.jar of a recent JMH ("
              + e.getMessage()
              + "); stored results go to compare",
          e);
    }
  }

  /** Says why this build cannot run the row, if it cannot. */
  public Optional<String> lacks(RowKey key) {
    RowKey first = catalogue.firstRows().get(key.benchmark());
    if (first == null) {
      return Optional.of("has no " + key.shortName());
    }
    return first.parameters().keySet().equals(key.parameters().keySet())
        ? Optional.empty()
        : Optional.of("has other parameters, " + first.parameters().keySet());
  }

  /** Returns what a fork of the row runs. */
  public Entrant entrant(RowKey key) {
    return new Entrant(jvm.with(own.environment(key)), key, profilers);
  }

  /** Returns this jar on another JVM. */
  public BenchmarkJar on(JvmChoice choice) {
    List<String> flags = Stream.concat(jvm.flags().stream(), choice.flags().stream()).toList();
    Machine there = machine.with("jvm", choice.name()).with("flags", String.join(" ", flags));
    return new BenchmarkJar(jvm.on(choice), catalogue, profilers, own, there);
  }

  /** Returns a value that two jars share if they hold the same code. */
  public String fingerprint() {
    return machine.fact("build");
  }

  /** Tells whether measuring this against the other could show nothing. */
  public boolean isSameAs(BenchmarkJar other) {
    return fingerprint().equals(other.fingerprint()) && jvm.choice().equals(other.jvm.choice());
  }

  private static boolean holds(URLClassLoader content, String className) {
    return content.findResource(className.replace('.', '/') + ".class") != null;
  }
}
