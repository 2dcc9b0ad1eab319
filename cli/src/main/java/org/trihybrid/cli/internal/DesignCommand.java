package org.trihybrid.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Kept;
import org.trihybrid.Progress;
import org.trihybrid.cli.common.SettingFlags;
import org.trihybrid.io.internal.evaluate.Evaluation;
import org.trihybrid.io.internal.output.DesignSink;
import org.trihybrid.io.internal.output.Outputs;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.ProgressBar;
import org.trihybrid.report.internal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code design} command. */
@Command(
    name = "design",
    description = "Choose points and precoders for generated channels, or for those of a file.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    modelTransformer = SettingFlags.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "A POWER carries a unit: dBm, dBW, W or mW. Exit code 0 is success, and 2 is bad input.",
      "",
      "Examples:",
      "  trihybrid design --trials 20 --objective ee --architecture pc",
      "  trihybrid design --architecture fd --prove",
      "  trihybrid design --subcarriers 16 --chains 6 --port-power 0.15W --min-rate 2",
      "  trihybrid design --channel h.npy --noise -60dBm --out design.mat --plot design.svg"
    })
final class DesignCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the designs and settings to a .json, .mat or .npz file, or a summary to a .csv"
              + " file. Repeat it for several.")
  private List<Path> out = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description =
          "Draw the chosen points, the beams and the convergence to a .pdf, .svg or .png file.")
  private List<Path> plots = new ArrayList<>();

  @Option(
      names = "--plot-trial",
      paramLabel = "N",
      description = "The trial to draw, counted from 0 (default: 0).")
  private @Nullable Integer plotTrial;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Earlier designs, as evaluate takes them. Their settings become the defaults.")
  private @Nullable Path from;

  @Option(
      names = "--keep",
      paramLabel = "points|analog",
      description = "Their part that stays, while the rest is designed for these channels.")
  private @Nullable String keep;

  @Override
  public Integer call() throws IOException {
    if (from != null && keep != null) {
      return JobSize.inQuickJvm() ? JobSize.NEEDS_FULL_JVM : redesign(from, Evaluation.kept(keep));
    }
    if (from != null || keep != null) {
      throw new IllegalArgumentException(
          "--from and --keep need each other; give both, or neither");
    }
    Settings settings = new Settings(SettingFlags.typed(spec));
    if (JobSize.inQuickJvm() && !JobSize.hasSmallFiles(settings)) {
      return JobSize.NEEDS_FULL_JVM;
    }
    Setup setup = Setup.open(settings);
    if (JobSize.inQuickJvm() && !JobSize.isShort(setup)) {
      return JobSize.NEEDS_FULL_JVM;
    }
    JobSize.chooseSimd(setup);
    return run(Trials.checked(setup, null), settings.inputs());
  }

  private int redesign(Path file, Kept kept) throws IOException {
    Evaluation earlier = Evaluation.earlier(file, SettingFlags.typed(spec));
    Terminal.warn(spec.commandLine().getErr(), earlier.doubts());
    return run(
        Trials.checked(
            earlier.setup(), (first, channels) -> earlier.redesign(first, channels, kept)),
        earlier.inputs());
  }

  private int run(Trials trials, List<Path> inputs) throws IOException {
    Terminal.warn(spec.commandLine().getErr(), trials.report().warnings());
    try (Outputs files = new Outputs(trials.report().setup(), inputs)) {
      name(files);
      DesignTable table = new DesignTable(spec.commandLine().getOut(), trials.report());
      table.printHeader();
      // The table comes last: it is printed only once the files are safe.
      List<DesignSink> sinks = List.of(files, table);
      try (ProgressBar bar = ProgressBar.start(spec.commandLine().getErr(), trials.unit())) {
        trials.run(shownOn(bar), sinks);
      }
      for (DesignSink sink : sinks) {
        sink.finish();
      }
      Terminal.warn(spec.commandLine().getErr(), table.warnings());
    }
    return 0;
  }

  private static Progress shownOn(ProgressBar bar) {
    return new Progress() {
      @Override
      public void report(long done, long total) {
        bar.report(done, total);
      }

      @Override
      public void proving(double gap, double spent) {
        String text =
            String.format(
                Locale.ROOT,
                "proving: the gap is %.3f %%, after %.0f %% of the effort",
                100 * gap,
                100 * spent);
        bar.follow(() -> new ProgressBar.Status(spent, text));
        bar.report(0, 0);
      }
    };
  }

  private void name(Outputs files) throws IOException {
    if (plotTrial != null && plots.isEmpty()) {
      throw new IllegalArgumentException("--plot-trial needs --plot FILE; add that, or drop it");
    }
    for (Path path : out) {
      files.designs(path);
    }
    for (Path path : plots) {
      files.plot(path, plotTrial == null ? 0 : plotTrial);
    }
  }
}
