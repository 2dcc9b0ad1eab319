package org.trihybrid.jmhtools.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder that {@code --out} names. */
public final class OutFolder {
  private OutFolder() {}

  /** Creates it if it is not there. */
  public static void create(Path out) throws IOException {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new BadInputException("--out " + out + " is a file; name a directory");
    }
    Files.createDirectories(out);
  }

  /** Holds it until the result is closed, since two runs would overwrite each other's forks. */
  public static Closeable hold(Path out, String command) throws IOException {
    create(out);
    FileChannel lock =
        FileChannel.open(out.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (lock.tryLock() == null) {
      lock.close();
      throw new BadInputException(
          "another " + command + " is using " + out + "; wait for it to end");
    }
    return lock;
  }
}
