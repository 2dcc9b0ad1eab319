package org.trihybrid.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.internal.evaluate.Evaluation;
import org.trihybrid.cli.internal.settings.DesignOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code evaluate} command. */
@Command(
    name = "evaluate",
    description = {
      "Score stored designs on a channel, and check their constraints.",
      "The design's own settings replace the defaults below, and flags override both."
    },
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    modelTransformer = EvaluateCommand.WithoutSearch.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "Exit code 0 means that all constraints hold, 1 that one is broken, and 2 bad input.",
      "",
      "Examples:",
      "  trihybrid evaluate --design design.mat",
      "  trihybrid evaluate --design design.npz --channel true.npy --out scores.csv"
    })
final class EvaluateCommand implements Callable<Integer> {
  private static final String SETTINGS = "settings";
  private static final int BROKEN = 1;

  @Spec private CommandSpec spec;

  @Option(
      names = "--design",
      paramLabel = "FILE",
      required = true,
      description = "A .json, .mat or .npz file from design, or from another solver.")
  private @Nullable Path design;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write each trial's scores and broken constraints to this .csv file.")
  private @Nullable Path out;

  /** Declares and checks the flags. Their text is parsed again, over the stored settings. */
  @SuppressWarnings("UnusedVariable")
  @Mixin(name = SETTINGS)
  private DesignOptions options;

  @Override
  public Integer call() throws IOException {
    Evaluation evaluation = new Evaluation(Objects.requireNonNull(design), typedFlags());
    return evaluation.run(spec.commandLine().getOut(), spec.commandLine().getErr(), out)
        ? 0
        : BROKEN;
  }

  private Map<String, String> typedFlags() {
    CommandSpec settings = Objects.requireNonNull(spec.mixins().get(SETTINGS));
    Map<String, String> flags = new LinkedHashMap<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (settings.options().contains(option)) {
        flags.put(
            option.longestName().substring("--".length()),
            String.join(",", option.originalStringValues()));
      }
    }
    return flags;
  }

  /** Takes out the flags that steer a search, as scoring runs none. */
  static final class WithoutSearch implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      DesignOptions.SEARCH_FLAGS.forEach(name -> command.remove(command.findOption(name)));
      return command;
    }
  }
}
