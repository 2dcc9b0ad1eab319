package org.trihybrid.cli.internal.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Layout;
import org.trihybrid.cli.internal.input.ChannelFiles;
import org.trihybrid.cli.internal.input.ChannelSource;
import org.trihybrid.cli.internal.input.GeneratedChannels;
import picocli.CommandLine.Option;

/** The flags that say where channels come from. The generator's are null unless they were given. */
final class ChannelOptions {
  @Option(
      names = "--channel",
      paramLabel = "FILE",
      description =
          "A .npy file: point x user, or trial x point x user. Without it, channels are generated.")
  private @Nullable Path file;

  @Option(names = "--trials", paramLabel = "N", description = "Channels to generate (default: 1).")
  private @Nullable Integer trials;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Candidate points of a generated channel (default: 80).")
  private @Nullable Integer points;

  @Option(
      names = "--users",
      paramLabel = "N",
      description = "Users of a generated channel (default: 4).")
  private @Nullable Integer users;

  @Option(
      names = "--paths",
      paramLabel = "N",
      description = "Paths to each user of a generated channel (default: 4).")
  private @Nullable Integer paths;

  List<Path> inputs() {
    return file == null ? List.of() : List.of(file);
  }

  /** Opens the channels, and adds the flags that chose them to the settings. */
  ChannelSource open(IntFunction<Layout> layout, long seed, Map<String, Object> settings)
      throws IOException {
    if (file != null) {
      refuseWithFile("--trials", trials);
      refuseWithFile("--points", points);
      refuseWithFile("--users", users);
      refuseWithFile("--paths", paths);
      settings.put("channel", file.toString());
      return ChannelFiles.open(file);
    }
    int trialCount = setting(settings, "trials", trials, 1);
    int pointCount = setting(settings, "points", points, 80);
    int userCount = setting(settings, "users", users, 4);
    int pathCount = setting(settings, "paths", paths, 4);
    return new GeneratedChannels(layout.apply(pointCount), userCount, pathCount, trialCount, seed);
  }

  private static int setting(
      Map<String, Object> settings, String name, @Nullable Integer given, int fallback) {
    int value = given == null ? fallback : given;
    settings.put(name, value);
    return value;
  }

  private static void refuseWithFile(String flag, @Nullable Integer given) {
    if (given != null) {
      throw new IllegalArgumentException(
          flag + " describes generated channels, but --channel reads a file; drop one of the two");
    }
  }
}
