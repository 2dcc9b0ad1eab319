package org.trihybrid.cli.common;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trihybrid.experiments.internal.sweep.CheckedSweep;
import org.trihybrid.experiments.internal.sweep.Runner;
import org.trihybrid.experiments.internal.sweep.Scenario;
import org.trihybrid.experiments.internal.sweep.Shard;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.report.internal.Terminal;
import picocli.CommandLine;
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

  @Option(
      names = "--labels",
      paramLabel = "TEXTS",
      description = "What the plots call each value of the --vary before it, such as Ours,Theirs.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--skip-impossible",
      description = "Leave out the cases whose settings do not fit, such as more users than ports.")
  private boolean skipsImpossible;

  @Option(
      names = "--repair",
      description = "Keep each good row of a damaged folder, and solve the others again.")
  private boolean repairs;

  /** Returns the file's scenario with the flags laid over it. */
  public Scenario scenario() throws IOException {
    Scenario scenario = file == null ? Scenario.EMPTY : Scenario.read(file);
    Map<String, String> typed = SettingFlags.typed(command);
    typed.remove(SettingTable.THREADS.name());
    for (String name : typed.keySet()) {
      scenario = scenario.clear(name);
    }
    Iterator<String> axes = varied.iterator();
    Iterator<String> companions = together.iterator();
    Iterator<String> names = labels.iterator();
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      switch (option.longestName()) {
        case "--vary" -> scenario = vary(scenario, axes.next(), false);
        case "--with" -> scenario = vary(scenario, companions.next(), true);
        case "--labels" -> scenario = scenario.labelled(names.next());
        default -> {}
      }
    }
    for (Map.Entry<String, String> setting : typed.entrySet()) {
      scenario = scenario.set(setting.getKey(), setting.getValue(), HERE);
    }
    return skipsImpossible ? scenario.skippingImpossible() : scenario;
  }

  /** Returns the settings that were typed, and refuses any that cannot be read. */
  public Settings typed() {
    return Settings.partial(SettingFlags.typed(command));
  }

  /** Runs a whole scenario, and prints its means. */
  public void run(Scenario scenario, Runner runner) throws IOException {
    CommandLine line = command.commandLine();
    ResultTable.print(checked(scenario).run(out(), runner, line.getErr()), line.getOut());
  }

  /** Runs one part of the scenario, and says where it is. */
  public void run(Shard shard, Runner runner) throws IOException {
    CommandLine line = command.commandLine();
    Path folder = checked(scenario()).runShard(out(), shard, runner, line.getErr());
    line.getOut()
        .println(
            "Shard " + shard + " is in " + folder + ". Once all are done, merge " + out() + ".");
    line.getOut().flush();
  }

  private CheckedSweep checked(Scenario scenario) throws IOException {
    CheckedSweep sweep = CheckedSweep.of(scenario);
    sweep.readings().forEach(command.commandLine().getOut()::println);
    command.commandLine().getOut().flush();
    Terminal.warn(command.commandLine().getErr(), sweep.warnings());
    return repairs ? sweep.repairing() : sweep;
  }

  private Path out() {
    return Objects.requireNonNull(out);
  }

  private static Scenario vary(Scenario scenario, String text, boolean together) {
    int sign = text.indexOf('=');
    if (sign < 0) {
      throw new IllegalArgumentException(
          "'" + text + "' has no values; write NAME=VALUES, such as architecture=fc,pc");
    }
    String name = text.substring(0, sign).strip().replaceFirst("^--", "");
    return scenario.clear(name).vary(name, text.substring(sign + 1), together, HERE);
  }

  /** The settings' flags, of which one means something else in a sweep. */
  public static final class Flags extends SettingFlags {
    @Override
    protected boolean takes(Setting<?> setting) {
      return true;
    }

    @Override
    protected String help(Setting<?> setting) {
      return setting.equals(SettingTable.TRIALS)
          ? "Channels for each case (default: 100, or all of a file's)."
          : setting.help();
    }
  }
}
