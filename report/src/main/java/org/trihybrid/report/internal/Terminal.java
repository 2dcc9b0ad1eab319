package org.trihybrid.report.internal;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Standard error: its warnings, and whether a person is watching it. */
public final class Terminal {
  private Terminal() {}

  /** Prints each warning on a line of its own. */
  public static void warn(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("trihybrid: warning: " + warning));
    err.flush();
  }

  static boolean showsStandardError() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return hasConsole();
    }
  }

  /** Java 22 to 24 give a console even to a pipe, and add a method that tells them apart. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null
          && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
