package org.trihybrid.io.internal.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A file that can be read twice and in any order. A pipe is copied to a temporary file. */
public final class InputFile implements Closeable {
  private static final long MAX_PIPE = 256L << 20;

  private final Path name;
  private final Path content;

  private InputFile(Path name, Path content) {
    this.name = name;
    this.content = content;
  }

  /** Opens a file or a pipe. An error gives the cause, but not the path. */
  public static InputFile open(Path path) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isDirectory()) {
      throw new IOException("it is a directory; name one file in it");
    }
    if (attributes.isRegularFile()) {
      return new InputFile(path, path);
    }
    Path copy = Files.createTempFile("trihybrid", ".pipe");
    copy.toFile().deleteOnExit();
    try (InputStream in = Files.newInputStream(path);
        OutputStream out = Files.newOutputStream(copy)) {
      transfer(in, out);
    } catch (IOException failure) {
      Files.delete(copy);
      throw failure;
    }
    return new InputFile(path, copy);
  }

  /** Returns the regular file that holds the bytes. */
  public Path content() {
    return content;
  }

  Path name() {
    return name;
  }

  private static void transfer(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      total += count;
      if (total > MAX_PIPE) {
        throw new IOException(
            "it passes the limit of " + (MAX_PIPE >> 20) + " MB for a pipe; save it as a file");
      }
      out.write(buffer, 0, count);
    }
  }

  /** Deletes a pipe's copy. Where a mapped file cannot be deleted, that waits for the exit. */
  @Override
  public void close() {
    if (!content.equals(name) && !content.toFile().delete()) {
      content.toFile().deleteOnExit();
    }
  }
}
