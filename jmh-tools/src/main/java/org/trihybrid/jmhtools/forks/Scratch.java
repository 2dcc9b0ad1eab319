package org.trihybrid.jmhtools.forks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Temporary directories that go when the JVM does, also after Ctrl-C. */
public final class Scratch {
  private Scratch() {}

  /** Returns a new, empty directory. */
  public static Path create() throws IOException {
    Path directory = Files.createTempDirectory("trihybrid");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(directory)));
    return directory;
  }

  /** Removes one now. A build that is being ended may still write there for a moment. */
  public static void remove(Path directory) {
    for (int attempt = 0; attempt < 5 && Files.exists(directory); attempt++) {
      remove(directory.toFile());
    }
  }

  private static void remove(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      Stream.of(children).forEach(Scratch::remove);
    }
    file.delete();
  }
}
