package org.trihybrid.benchmarks.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.report.internal.files.AtomicFile;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say what counts towards the exit code, and where the reports go. */
public final class Reporting {
  @Option(
      names = "--allow-missing",
      description = "Report a row or metric that one side lacks, but let the run pass.")
  private boolean allowMissing;

  @Option(names = "--markdown", paramLabel = "FILE", description = "Write the report as Markdown.")
  private @Nullable Path markdown;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the report as JUnit XML.")
  private @Nullable Path junit;

  /** Returns the verdict on something that one side lacks. */
  public Verdict missing() {
    return allowMissing ? Verdict.NOTED : Verdict.MISSING;
  }

  /** Makes sure, before any work, that the reports can be written and replace no input. */
  public void prepare(Path... inputs) throws IOException {
    List<Path> taken = new ArrayList<>(List.of(inputs));
    for (Path file : new Path[] {markdown, junit}) {
      if (file != null) {
        for (Path other : taken) {
          if (same(file, other)) {
            throw new BadInputException(file + " is named twice; give the report its own file");
          }
        }
        requireWritable(file);
        taken.add(file);
      }
    }
  }

  /** Prints and writes the reports, and returns the exit code. */
  public int publish(Outcome outcome, CommandLine command) throws IOException {
    TextReport report = new TextReport(outcome);
    command.getOut().print(report.terminal());
    command.getOut().flush();
    if (markdown != null) {
      AtomicFile.write(markdown, report.markdown());
    }
    if (junit != null) {
      AtomicFile.write(junit, JunitXml.render(command.getCommandName(), outcome));
    }
    return outcome.verdict().exitCode();
  }

  /** Creates the file's directory, and refuses a file that could not be replaced. */
  public static void requireWritable(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInputException(file + " is a directory or a device; name a file");
    }
    Path directory = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    if (!Files.isWritable(directory)) {
      throw new BadInputException("cannot write in " + directory + "; name another place");
    }
  }

  private static boolean same(Path a, Path b) throws IOException {
    return (Files.exists(a) && Files.exists(b))
        ? Files.isSameFile(a, b)
        : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }
}
