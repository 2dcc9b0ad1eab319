package org.trihybrid.jmhtools.verdict;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.report.internal.files.AtomicFile;
import org.trihybrid.report.internal.files.OutputFiles;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say what counts towards the exit code, and where the reports go. */
public final class ReportFlags {
  @Option(
      names = "--allow-missing",
      description = "Report a row or metric that one side lacks, but let the run pass.")
  private boolean allowMissing;

  @Option(names = "--markdown", paramLabel = "FILE", description = "Write the report as Markdown.")
  private @Nullable Path markdown;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the report as JUnit XML.")
  private @Nullable Path junit;

  @Option(names = "--json", paramLabel = "FILE", description = "Write the report as JSON.")
  private @Nullable Path json;

  /** Returns the verdict on something that one side lacks. */
  public Verdict missing() {
    return allowMissing ? Verdict.NOTED : Verdict.MISSING;
  }

  /** Makes sure, before any work, that the reports can be written and replace no input. */
  public void prepare(Path... inputs) throws IOException {
    requireWritable(
        Stream.of(markdown, junit, json).filter(Objects::nonNull).toList(), List.of(inputs));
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
    if (json != null) {
      AtomicFile.write(json, JsonReport.render(command.getCommandName(), outcome));
    }
    return outcome.verdict().exitCode();
  }

  /** Creates the files' directories, and refuses a file that could not be replaced. */
  public static void requireWritable(List<Path> files, List<Path> inputs) throws IOException {
    try (OutputFiles drafts = new OutputFiles(inputs.stream().filter(Files::exists).toList())) {
      for (Path file : files) {
        Path directory = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(directory)) {
          Files.createDirectories(directory);
        }
        drafts.create(file);
      }
    }
  }
}
