package org.trihybrid.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.common.SettingFlags;
import org.trihybrid.io.internal.evaluate.Evaluation;
import org.trihybrid.io.internal.evaluate.PrecoderRequest;
import org.trihybrid.io.internal.settings.ChannelReport;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.report.internal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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
      description =
          "Write each trial's scores and broken constraints to this .csv, .mat or .npz file.")
  private @Nullable Path out;

  @Option(
      names = "--precoder",
      paramLabel = "NAME",
      description =
          "The variable that holds a fully digital precoder, if it is not called precoder.")
  private @Nullable String precoder;

  @Option(
      names = "--precoder-axes",
      paramLabel = "NAMES",
      description =
          "The axes of that precoder, or of digital, such as trial,port,user. The names are trial,"
              + " subcarrier, port or chain, and user.")
  private @Nullable String axes;

  @Override
  public Integer call() throws IOException {
    Evaluation evaluation =
        new Evaluation(
            Objects.requireNonNull(design),
            PrecoderRequest.of(precoder, axes),
            SettingFlags.typed(spec));
    ChannelReport channels = ChannelReport.of(evaluation.setup());
    Terminal.warn(spec.commandLine().getErr(), channels.warnings());
    Terminal.warn(spec.commandLine().getErr(), evaluation.doubts());
    int count = evaluation.designs();
    Scorecard card = new Scorecard(count == 1, evaluation.setup().channels());
    evaluation.run(card::add, out);

    PrintWriter text = spec.commandLine().getOut();
    text.println(design + ": " + count + (count == 1 ? " design" : " designs"));
    text.println(channels.line());
    text.println(evaluation.setup().describe(EvaluateCommand::isShown));
    text.println();
    card.print(text);
    return card.allHold() ? 0 : BROKEN;
  }

  private static boolean isShown(Setting<?> setting) {
    return setting.scope() == Setting.Scope.PROBLEM
        || setting.scope() == Setting.Scope.LAYOUT
        || setting.equals(SettingTable.CONVENTION);
  }

  /** Leaves out the flags that steer a search, as scoring runs none. */
  static final class WithoutSearch extends SettingFlags {
    @Override
    protected boolean takes(Setting<?> setting) {
      return super.takes(setting) && setting.scope() != Setting.Scope.SEARCH;
    }
  }
}
