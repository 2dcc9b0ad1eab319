package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One run of the command line, in this JVM. */
record Cli(int code, String out, String err) {
  static Cli run(String words, Object... more) {
    List<String> args = new ArrayList<>(List.of(words.split(" ")));
    Arrays.stream(more).map(Object::toString).forEach(args::add);
    return run(args);
  }

  static Cli run(List<String> args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        RootCommand.commandLine(args)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(args.toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }

  String succeeds() {
    assertThat(code).as(err + out).isZero();
    return out;
  }

  void isRefused(String cause) {
    assertThat(code).as(err + out).isEqualTo(2);
    // A sweep says how it reads its files before it opens its folder.
    assertThat(out.lines()).allMatch(line -> line.contains("mean SNR"));
    assertThat(err).contains(cause).doesNotContain("Exception", "\tat ");
  }
}
