package org.trihybrid.jmhtools.forks;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.util.function.Consumer;

/** The lock that keeps JMH runs on one machine apart, held once for all forks of a run. */
final class JmhLock implements AutoCloseable {
  private static final long POLL_MILLIS = 200;

  private final RandomAccessFile file;

  /** Waits until the lock is free, and says so once if that is not now. */
  JmhLock(File path, Consumer<String> notice) throws IOException, InterruptedException {
    try {
      if (path.createNewFile()) {
        path.setWritable(true, false);
      }
      file = new RandomAccessFile(path, "rw");
    } catch (IOException e) {
      throw new IOException(
          "cannot open JMH's lock: "
              + e.getMessage()
              + "; remove "
              + path
              + ", or give the JVM -Djmh.ignoreLock=true",
          e);
    }
    boolean locked = false;
    try {
      for (int attempt = 0; !tryLock(); attempt++) {
        if (attempt == 0) {
          notice.accept("Another JMH run holds " + path + "; waiting for it to end.");
        }
        Thread.sleep(POLL_MILLIS);
      }
      locked = true;
    } finally {
      if (!locked) {
        file.close();
      }
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private boolean tryLock() throws IOException {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    }
  }
}
