package org.trihybrid.backends.internal.openblas;

import java.io.IOException;
import java.util.List;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_full;
import org.jspecify.annotations.Nullable;
import org.trihybrid.linalg.BackendUnavailableException;

/**
 * Loads OpenBLAS once, confines it to the calling thread, and remembers why if that failed.
 *
 * <p>Every call goes through {@code openblas_full}, which is linked to its own OpenBLAS. The
 * smaller bindings look the thread setting up by name in the whole process, where jblas may have
 * put another OpenBLAS.
 */
final class NativeCode {
  private static final @Nullable String FAILURE = load();

  private NativeCode() {}

  static void require() {
    if (FAILURE != null) {
      throw new BackendUnavailableException(
          Dependencies.BACKEND,
          "its native code did not load ("
              + FAILURE
              + "); it needs a home directory or a java.io.tmpdir that allows writing and"
              + " execution, or such a directory in -D"
              + Cache.PROPERTY
              + ", and on Linux glibc 2.35 and libstdc++; otherwise choose another backend",
          null);
    }
  }

  /** Returns the version, which is the second word of the library's account of its build. */
  static String version() {
    return openblas_full.openblas_get_config().getString().split(" ", -1)[1];
  }

  static String kernel() {
    return openblas_full.openblas_get_corename().getString();
  }

  private static @Nullable String load() {
    try {
      Cache cache = Cache.choose();
      try {
        openblas_full.openblas_set_num_threads(1);
        // Each of these looks in the cache when it is first used.
        for (Class<?> type : List.of(BytePointer.class, DoublePointer.class, IntPointer.class)) {
          Loader.load(type);
        }
      } finally {
        cache.release();
      }
      return null;
    } catch (IOException | LinkageError | RuntimeException e) {
      return e.toString();
    }
  }
}
