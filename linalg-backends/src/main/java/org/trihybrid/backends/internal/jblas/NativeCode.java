package org.trihybrid.backends.internal.jblas;

import java.io.IOException;
import org.jblas.NativeBlas;
import org.jblas.util.LibraryLoader;
import org.jblas.util.Logger;
import org.jspecify.annotations.Nullable;
import org.trihybrid.linalg.BackendUnavailableException;

/** Loads jblas's native code once, and remembers why if that failed. */
final class NativeCode {
  /**
   * Guards every native call. jblas's OpenBLAS is built without threads or locks, so two callers
   * can be handed the same buffer from its pool.
   */
  static final Object LOCK = new Object();

  private static final @Nullable String FAILURE = load();

  private NativeCode() {}

  static void require() {
    if (FAILURE != null) {
      String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
      throw new BackendUnavailableException(
          "jblas",
          "its native code did not load on "
              + platform
              + " ("
              + FAILURE
              + "); it needs a platform that jblas has a binary for, and a java.io.tmpdir that"
              + " allows writing and execution; otherwise choose another backend",
          null);
    }
  }

  private static @Nullable String load() {
    try {
      Logger.getLogger().setLevel(Logger.ERROR + 1);
      FortranRuntime.load();
      firstCall();
      return null;
    } catch (IOException | LinkageError | RuntimeException e) {
      return e.toString();
    }
  }

  private static void firstCall() {
    double[] one = {1};
    try {
      NativeBlas.dscal(1, 1, one, 0, 1);
    } catch (UnsatisfiedLinkError e) {
      // jblas swallows the error of its own load. Loading again throws the real reason.
      new LibraryLoader().loadLibrary("jblas", true);
      NativeBlas.dscal(1, 1, one, 0, 1);
    }
  }
}
