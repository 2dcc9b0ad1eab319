package org.trihybrid.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.common.ResultTable;
import org.trihybrid.experiments.internal.sweep.Merge;
import org.trihybrid.experiments.internal.sweep.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code merge} command. */
@Command(
    name = "merge",
    description = "Join the shards of a sweep into the files of a plain run.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    usageHelpWidth = 100)
final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "The --out folder of the shards, or each shard's own folder.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Where the files go (default: the one folder that was named).")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (out == null && folders.size() > 1) {
      throw new IllegalArgumentException("several folders were named; add --out FOLDER");
    }
    Results results =
        Merge.run(folders, out == null ? folders.get(0) : out, spec.commandLine().getErr());
    ResultTable.print(results, spec.commandLine().getOut());
    return 0;
  }
}
