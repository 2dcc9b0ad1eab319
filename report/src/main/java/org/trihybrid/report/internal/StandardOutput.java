package org.trihybrid.report.internal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Notices that standard output cannot be written, which Java's own stream keeps to itself. */
public final class StandardOutput extends OutputStream {
  private static final int FAILED = 2;

  private final OutputStream out = new FileOutputStream(FileDescriptor.out);
  private volatile @Nullable IOException failure;

  private StandardOutput() {}

  /**
   * Runs a command, and returns its exit code; or 2 if it succeeded, but its output was lost. A
   * reader that stops early, as {@code head} does, is no failure.
   */
  public static int guard(IntSupplier command) {
    StandardOutput watched = new StandardOutput();
    String name = System.getProperty("sun.stdout.encoding", System.getProperty("stdout.encoding"));
    Charset charset =
        name != null && Charset.isSupported(name)
            ? Charset.forName(name)
            : Charset.defaultCharset();
    System.setOut(new PrintStream(new BufferedOutputStream(watched), true, charset));
    int code = command.getAsInt();
    System.out.flush();
    IOException lost = watched.failure;
    if (lost == null || String.valueOf(lost.getMessage()).matches("(?i).*\\bpipe\\b.*")) {
      return code;
    }
    System.err.println("trihybrid: cannot write the standard output: " + lost.getMessage());
    return code == 0 ? FAILED : code;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) {
    try {
      out.write(bytes, from, count);
    } catch (IOException fault) {
      failure = fault;
    }
  }
}
