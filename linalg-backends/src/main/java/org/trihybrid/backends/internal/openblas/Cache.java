package org.trihybrid.backends.internal.openblas;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * The directory into which JavaCPP unpacks the native code. Its own choice under the home directory
 * is kept between runs. Where that cannot be written, JavaCPP would leave the files in the
 * temporary directory for good, so it is given a private one there, which is removed after loading.
 */
final class Cache {
  static final String PROPERTY = "org.bytedeco.javacpp.cachedir";

  private final @Nullable File temporary;

  private Cache(@Nullable File temporary) {
    this.temporary = temporary;
  }

  /** Settles the directory. One that the user has named is kept. */
  static Cache choose() throws IOException {
    boolean named =
        System.getProperty(PROPERTY) != null
            || System.getProperty("org.bytedeco.javacpp.cacheDir") != null;
    if (named || homeServes()) {
      return new Cache(null);
    }
    File directory = Files.createTempDirectory("trihybrid-openblas").toFile();
    System.setProperty(PROPERTY, directory.getAbsolutePath());
    Cache cache = new Cache(directory);
    // For an interrupted load, and for whatever other users of JavaCPP unpack later.
    Runtime.getRuntime().addShutdownHook(new Thread(cache::release));
    return cache;
  }

  /** Removes a private directory. Loaded libraries keep working without their files. */
  void release() {
    if (temporary != null) {
      delete(temporary);
    }
  }

  private static boolean homeServes() {
    // A user with no entry in the password file has the home "?".
    File home = new File(System.getProperty("user.home", ""));
    File cache = new File(home, ".javacpp/cache");
    return home.isAbsolute()
        && home.isDirectory()
        && (cache.mkdirs() || cache.isDirectory())
        && cache.canWrite();
  }

  /** Deletes what it can: Windows refuses to delete a loaded library. */
  private static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    if (children != null) {
      for (File child : children) {
        delete(child);
      }
    }
    file.delete();
  }
}
