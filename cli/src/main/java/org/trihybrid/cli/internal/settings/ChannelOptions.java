package org.trihybrid.cli.internal.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trihybrid.cli.internal.input.ChannelFiles;
import org.trihybrid.cli.internal.input.ChannelRequest;
import org.trihybrid.cli.internal.input.ChannelSource;
import org.trihybrid.cli.internal.input.Convention;
import org.trihybrid.cli.internal.input.GeneratedChannels;
import org.trihybrid.cli.internal.input.SizeCheck;
import picocli.CommandLine.Option;

/** The flags that say where channels come from. The generator's are null unless they were given. */
final class ChannelOptions {
  @Option(
      names = "--channel",
      paramLabel = "FILE",
      description =
          "A MAT, .npy, .npz or CSV file, or a ray tracer's path list. Without it, channels are"
              + " generated.")
  private @Nullable Path file;

  @Option(
      names = "--variable",
      paramLabel = "NAME",
      description = "The file's variable, such as H or s.H (default: the one that fits).")
  private @Nullable String variable;

  @Option(
      names = "--axes",
      paramLabel = "NAMES",
      description =
          "The array's axes that are longer than 1, such as user,point,trial (default: point,user"
              + " or trial,point,user).")
  private @Nullable String axes;

  @Option(
      names = "--convention",
      paramLabel = "hermitian|transpose",
      defaultValue = "hermitian",
      description = "Whether a user receives h^H x or h^T x (default: ${DEFAULT-VALUE}).")
  private Convention convention = Convention.HERMITIAN;

  @Option(names = "--trials", paramLabel = "N", description = "Channels to generate (default: 1).")
  private @Nullable Integer trials;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Points of a line, for a generated channel or a path list (default: 80).")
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
  ChannelSource open(LayoutOptions layout, SizeCheck fit, long seed, Map<String, Object> settings)
      throws IOException {
    return convention.apply(
        file == null ? generate(layout, seed, settings) : read(file, layout, fit, settings));
  }

  private ChannelSource read(
      Path path, LayoutOptions layout, SizeCheck fit, Map<String, Object> settings)
      throws IOException {
    refuseWithFile("--trials", trials);
    refuseWithFile("--users", users);
    refuseWithFile("--paths", paths);
    settings.put("channel", path.toString());
    return ChannelFiles.open(
        path, new ChannelRequest(variable, axes, layout.points(points), layout::layout, fit));
  }

  private ChannelSource generate(LayoutOptions layout, long seed, Map<String, Object> settings) {
    if (variable != null || axes != null) {
      throw new IllegalArgumentException(
          (variable != null ? "--variable" : "--axes")
              + " describes a file; add --channel FILE, or drop it");
    }
    int trialCount = setting(settings, "trials", trials, 1);
    int pointCount =
        setting(settings, "points", layout.points(points), ChannelRequest.DEFAULT_POINTS);
    int userCount = setting(settings, "users", users, 4);
    int pathCount = setting(settings, "paths", paths, 4);
    return new GeneratedChannels(layout.layout(pointCount), userCount, pathCount, trialCount, seed);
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
