package org.trihybrid.cli.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.internal.settings.DesignOptions;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The flags that state a scenario and its folder, as a mixin. */
public final class SweepOptions {
  private static final Path HERE = Path.of("");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file. Flags add to it, and replace its fixed settings.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the rows, the summary and the plots go. Run again to go on.")
  private @Nullable Path out;

  @Option(
      names = "--vary",
      paramLabel = "NAME=VALUES",
      description =
          "Any flag below, with a list such as fc,pc or [1,1],[2,1], or a range such as"
              + " 0dBm:5:40dBm. Repeat it for every combination.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--with",
      paramLabel = "NAME=VALUES",
      description = "Step together with the --vary before it.")
  private List<String> together = new ArrayList<>();

  @Mixin private DesignOptions design;

  /** Returns the file's scenario with the flags laid over it. */
  public Scenario scenario() throws IOException {
    Scenario scenario = file == null ? Scenario.EMPTY : Scenario.read(file);
    List<OptionSpec> given = command.commandLine().getParseResult().matchedOptions();
    Iterator<String> axes = varied.iterator();
    Iterator<String> companions = together.iterator();
    for (OptionSpec option : given) {
      switch (Flags.name(option)) {
        case "vary" -> scenario = vary(scenario, axes.next(), false);
        case "with" -> scenario = vary(scenario, companions.next(), true);
        default -> {}
      }
    }
    for (OptionSpec option : given) {
      if (Flags.exists(Flags.name(option))) {
        String value = String.join(",", option.originalStringValues());
        scenario = scenario.set(Flags.name(option), value, HERE);
      }
    }
    return scenario;
  }

  /** Returns the folder. */
  public Path out() {
    return Objects.requireNonNull(out);
  }

  /** Runs the sweep on this machine's threads: all of it, or a shard such as "2/3". */
  public void runHere(@Nullable String shard) throws IOException {
    PrintWriter stdout = command.commandLine().getOut();
    PrintWriter stderr = command.commandLine().getErr();
    Runner runner = Runner.threads(design.threads());
    if (shard == null) {
      ResultTable.print(Sweep.of(scenario()).run(out(), runner, stderr), stdout);
    } else {
      Shard part = Shard.parse(shard);
      Path folder = Sweep.of(scenario()).runShard(out(), part, runner, stderr);
      stdout.println(
          "Shard " + part + " is in " + folder + ". Once all are done, merge " + out() + ".");
      stdout.flush();
    }
  }

  private static Scenario vary(Scenario scenario, String text, boolean together) {
    int sign = text.indexOf('=');
    if (sign < 0) {
      throw new IllegalArgumentException(
          "'" + text + "' has no values; write NAME=VALUES, such as architecture=fc,pc");
    }
    String name = text.substring(0, sign).strip().replaceFirst("^--", "");
    return scenario.unset(name).vary(name, text.substring(sign + 1), together, HERE);
  }

  /** Rewords the help of the flag that means something else in a sweep. */
  public static final class Help implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      OptionSpec trials = spec.findOption(Flags.TRIALS);
      spec.remove(trials);
      return spec.addOption(
          trials.toBuilder()
              .description("Channels for each case (default: 100, or all of a file's).")
              .build());
    }
  }
}
