package org.trihybrid.report.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Words file errors for users: the JDK's own messages are often the bare path. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns an error such as "cannot read h.npy: no such file or directory". */
  public static IOException cannot(String verb, Path path, IOException cause) {
    return new IOException("cannot " + verb + " " + path + ": " + reason(cause), cause);
  }

  private static @Nullable String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    return cause instanceof FileSystemException system && system.getReason() != null
        ? system.getReason()
        : cause.getMessage();
  }
}
