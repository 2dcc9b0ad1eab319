package org.trihybrid.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.internal.output.DesignFiles;
import org.trihybrid.cli.internal.output.DesignSink;
import org.trihybrid.cli.internal.output.ProgressBar;
import org.trihybrid.cli.internal.output.Table;
import org.trihybrid.cli.internal.settings.DesignOptions;
import org.trihybrid.cli.internal.settings.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code design} command. */
@Command(
    name = "design",
    description = "Choose points and precoders for generated channels, or for those of a file.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "A POWER carries a unit: dBm, dBW, W or mW. Exit code 0 is success, and 2 is bad input.",
      "",
      "Examples:",
      "  trihybrid design --trials 20 --objective ee --architecture pc",
      "  trihybrid design --channel h.npy --noise -60dBm --out design.json"
    })
final class DesignCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private DesignOptions options;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the settings and every design to this .json file.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Job job = options.job();
    Trials trials = Trials.checked(job);
    trials.report().warn(spec.commandLine().getErr());
    try (DesignSink file =
        out == null ? null : DesignFiles.create(out, job.settings(), options.inputs())) {
      DesignSink table = new Table(spec.commandLine().getOut(), heading(job, trials));
      // The table comes last: it is printed only once the file is safe.
      List<DesignSink> sinks = file == null ? List.of(table) : List.of(file, table);
      try (ProgressBar bar = ProgressBar.start(spec.commandLine().getErr(), trials.unit())) {
        trials.run(bar, sinks);
      }
      for (DesignSink sink : sinks) {
        sink.finish();
      }
    }
    return 0;
  }

  private static String heading(Job job, Trials trials) {
    Map<String, Object> settings = job.settings();
    return trials.report().line()
        + System.lineSeparator()
        + Stream.of("objective", "architecture", "array", "method", "ports", "backend")
            .map(name -> name + " " + settings.get(name))
            .collect(Collectors.joining(", "));
  }
}
