package org.trihybrid.experiments.internal.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.trihybrid.report.internal.files.AtomicFile;
import org.trihybrid.report.internal.files.FileErrors;
import org.trihybrid.report.internal.files.UserPaths;

/** A sweep's folder, held by one run. The system frees its lock however the process ends. */
final class Folder implements Closeable {
  static final String MANIFEST = "sweep.json";
  static final String ROWS = "trials.csv";
  static final String AHEAD = "ahead.txt";
  static final String BUILDS = "builds.csv";
  static final String USERS = "users.csv";
  static final String SUMMARY = "summary.csv";

  /** Closing a second channel to the lock's file would free this process's lock on POSIX. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path real;
  private final FileChannel lock;

  private Folder(Path path, Path real, FileChannel lock) {
    this.path = path;
    this.real = real;
    this.lock = lock;
  }

  static Folder lock(Path path) throws IOException {
    UserPaths.check(path);
    try {
      Path real = Files.isDirectory(path) ? path.toRealPath() : create(path);
      if (!HELD.add(real)) {
        throw inUse();
      }
      try {
        return new Folder(path, real, acquire(real.resolve(".lock")));
      } catch (IOException failure) {
        HELD.remove(real);
        throw failure;
      }
    } catch (IOException failure) {
      throw FileErrors.cannot("write to", path, failure);
    }
  }

  /** Makes the folder this sweep's, or refuses one that holds anything else. */
  void claim(Manifest manifest, Set<String> defaults) throws IOException {
    if (Files.exists(path.resolve(MANIFEST))) {
      requireSame(manifest, defaults);
    } else {
      requireFree(manifest);
    }
    AtomicFile.write(path.resolve(MANIFEST), stream -> ManifestFile.write(manifest, stream));
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    try {
      lock.close();
    } finally {
      HELD.remove(real);
    }
  }

  private void requireSame(Manifest manifest, Set<String> defaults) throws IOException {
    Manifest stored = ManifestFile.read(path);
    List<String> differences = new ArrayList<>(manifest.differences(stored, defaults));
    if (!stored.shard().equals(manifest.shard())) {
      differences.add("shard: " + stored.shard() + " against " + manifest.shard());
    }
    if (!differences.isEmpty()) {
      throw new IOException(
          path
              + " holds another sweep; choose another folder, or go back to its settings."
              + " Stored against given:\n  "
              + String.join("\n  ", differences));
    }
  }

  private void requireFree(Manifest manifest) throws IOException {
    for (String name :
        Stream.concat(
                Stream.of(ROWS, AHEAD, SUMMARY, BUILDS, manifest.isPooled() ? USERS : ROWS),
                // Someone else's PDF is never replaced, so it is in nobody's way.
                Plot.of(manifest).stream()
                    .flatMap(plot -> plot.files().stream())
                    .filter(file -> !file.endsWith(".pdf")))
            .toList()) {
      if (Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new IOException(
            path + " holds " + name + ", but no " + MANIFEST + "; choose another folder");
      }
    }
  }

  private static Path create(Path path) throws IOException {
    try {
      return Files.createDirectories(path).toRealPath();
    } catch (FileAlreadyExistsException file) {
      throw new IOException("it is not a folder; choose another name", file);
    }
  }

  private static FileChannel acquire(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        throw inUse();
      }
      return channel;
    } catch (IOException failure) {
      channel.close();
      throw failure;
    }
  }

  private static IOException inUse() {
    return new IOException("another run is using it; wait for that one, or choose another folder");
  }
}
