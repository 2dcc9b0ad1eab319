package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.openjdk.jmh.runner.BenchmarkList;
import org.trihybrid.benchmarks.forks.Catalogue;
import org.trihybrid.benchmarks.forks.ChildJvm;
import org.trihybrid.benchmarks.forks.Entrant;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.results.ThisMachine;
import org.trihybrid.benchmarks.suites.QualityProfiler;

/** Any project's JMH jar, which the gate forks with this JVM and its flags. */
record Build(ChildJvm jvm, Catalogue catalogue, boolean reportsObjective) {
  static Build current() {
    return new Build(ChildJvm.likeThisOne(), Catalogue.own(), true);
  }

  /** Opens a jar that holds JMH, or whose manifest names the jars that do. */
  static Build of(Path jar) throws IOException {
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
        return new Build(
            ChildJvm.likeThisOne().on(jar.toAbsolutePath().toString()),
            new Catalogue(BenchmarkList.fromString(text)),
            holds(content, QualityProfiler.class.getName()));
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
  Optional<String> lacks(RowKey key) {
    RowKey own = catalogue.firstRows().get(key.benchmark());
    if (own == null) {
      return Optional.of("has no " + key.shortName());
    }
    return own.parameters().keySet().equals(key.parameters().keySet())
        ? Optional.empty()
        : Optional.of("has other parameters, " + own.parameters().keySet());
  }

  Entrant entrant(RowKey key) {
    return new Entrant(
        jvm, key, reportsObjective ? List.of(QualityProfiler.class.getName()) : List.of());
  }

  Machine machine() throws IOException {
    return ThisMachine.describe(jvm.classPath(), jvm.flags());
  }

  private static boolean holds(URLClassLoader content, String className) {
    return content.findResource(className.replace('.', '/') + ".class") != null;
  }
}
