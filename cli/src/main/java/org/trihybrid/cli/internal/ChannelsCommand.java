package org.trihybrid.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.common.SettingFlags;
import org.trihybrid.io.internal.input.ChannelSource;
import org.trihybrid.io.internal.output.ArrayOutput;
import org.trihybrid.io.internal.output.MemoryArrays;
import org.trihybrid.io.internal.settings.Held;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code channels} command. */
@Command(
    name = "channels",
    description =
        "Write the very channels that design would take with the same flags. Those of the hardware"
            + " and the search are allowed, so that one list serves both commands.",
    mixinStandardHelpOptions = true,
    versionProvider = RootCommand.Version.class,
    modelTransformer = SettingFlags.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {"", "Example:", "  trihybrid channels --trials 100 --rician-factor 10dB --out h.mat"})
final class ChannelsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "A .mat or .npz file, which gets the array H.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    Path path = Objects.requireNonNull(out);
    if (!ArrayOutput.takes(path)) {
      throw new IOException("cannot write " + path + ": the name must end in .mat or .npz");
    }
    Settings settings = new Settings(SettingFlags.typed(spec));
    List<String> doubts = new ArrayList<>();
    ChannelSource channels = Setup.channels(settings, Held.NOTHING, doubts::add);
    Terminal.warn(spec.commandLine().getErr(), doubts);
    ArrayOutput.save(path, MemoryArrays.ofChannels(channels), Map.of(), settings.inputs());
    List<String> axes = new ArrayList<>(MemoryArrays.axes(channels));
    Collections.rotate(axes, ArrayOutput.isMat(path) ? -1 : 0);
    PrintWriter text = spec.commandLine().getOut();
    text.println(channels.description());
    text.println(path + " holds them as H. Read it with --axes " + String.join(",", axes));
    text.flush();
    return 0;
  }
}
