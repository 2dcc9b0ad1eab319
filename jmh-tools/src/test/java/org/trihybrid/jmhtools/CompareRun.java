package org.trihybrid.jmhtools;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of {@code compare} in this JVM, with all that it printed. */
record CompareRun(int code, String text) {
  static CompareRun of(Object... args) {
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    String[] words =
        Stream.concat(Stream.of("compare"), Arrays.stream(args).map(Object::toString))
            .toArray(String[]::new);
    return new CompareRun(
        Main.commandLine().setOut(writer).setErr(writer).execute(words), text.toString());
  }

  String headline() {
    return text.lines().findFirst().orElseThrow();
  }
}
