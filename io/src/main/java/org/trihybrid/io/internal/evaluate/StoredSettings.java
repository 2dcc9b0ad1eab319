package org.trihybrid.io.internal.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trihybrid.io.internal.settings.Held;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.files.UserPaths;

/**
 * Makes the job that scores a file's designs. Flags override the file's settings, which override
 * what the design's shape implies.
 */
final class StoredSettings {
  private static final String CHANNEL = "channel";
  private static final String GRID = "grid";
  private static final String POSITIONS = "positions";
  private static final Set<String> GENERATOR = SettingTable.names(Setting.Scope.GENERATOR);

  /** With a file, these draw each trial's users from it. */
  private static final List<String> POOL = List.of("users", "trials");

  /** Stored settings that another channel file may or may not suit. */
  private static final List<List<String>> READING =
      List.of(
          List.of("points"),
          List.of("variable"),
          List.of("axes"),
          List.of("columns"),
          List.of("distance", "pattern"),
          POOL,
          List.of("user-antennas", "subcarriers", "carrier", "bandwidth"));

  /** Of those, delays keep these on any file. */
  private static final Set<String> BAND = Set.of("carrier", "bandwidth");

  private final Path path;
  private final StoredDesign first;
  private final Map<String, String> stored;
  private final Map<String, String> flags;
  private final Held held;

  StoredSettings(Path path, DesignFile file, Map<String, String> flags, Held given) {
    this.path = path;
    this.flags = flags;
    // A fault in a flag must not be blamed on the file.
    Settings typed = Settings.partial(flags);
    first = file.designs().get(0);
    stored = new LinkedHashMap<>(file.settings());
    stored.keySet().removeAll(SettingTable.names(Setting.Scope.SEARCH, Setting.Scope.SWEEP));
    stored.keySet().removeIf(typed::replaces);
    held =
        new Held(
            flags.containsKey(POSITIONS) ? given.positions() : file.coordinates(),
            flags.containsKey("guide") ? given.guide() : file.guide(),
            given.channel());
    if (flags.containsKey(GRID) || flags.containsKey(POSITIONS)) {
      stored.remove("points");
    }
    if (flags.containsKey(POSITIONS)) {
      stored.remove("spacing");
      stored.remove("position-variable");
    }
    // What belongs to a replaced layout goes with it.
    if (flags.containsKey(GRID)) {
      stored.keySet().removeAll(Set.of("position-variable", "position-unit", "frame"));
    } else if (flags.containsKey(POSITIONS)) {
      stored.remove("grid-order");
    }
  }

  Setup setup() throws IOException {
    checkStored();
    Map<String, String> defaults = implied();
    defaults.putAll(stored);
    String channel = stored.get(CHANNEL);
    boolean pooled = channel != null && stored.containsKey("users");
    Set<String> generating = new HashSet<>(GENERATOR);
    generating.removeIf(name -> pooled && POOL.contains(name));
    if (flags.containsKey(CHANNEL)) {
      defaults.keySet().removeAll(generating);
      return onAnotherFile(defaults, UserPaths.parse(flags.get(CHANNEL)));
    }
    boolean generate = !Collections.disjoint(flags.keySet(), generating);
    if (channel != null && !generate) {
      defaults.keySet().removeAll(generating);
      defaults.put(CHANNEL, locate(channel).toString());
    } else if (generate || stored.containsKey("trials") || flags.containsKey("seed")) {
      defaults.keySet().removeAll(Set.of(CHANNEL, "variable", "axes", "columns"));
    } else {
      throw new IllegalArgumentException(
          path + " names no channel; give --channel FILE, or --trials N to generate some");
    }
    return open(defaults);
  }

  /** A setting from a newer program could change the score, so it cannot be skipped. */
  private void checkStored() throws IOException {
    for (String name : stored.keySet()) {
      if (!SettingTable.has(name)) {
        throw new IOException(
            path + " has the unknown setting '" + name + "'; remove it, or use a newer trihybrid");
      }
    }
  }

  private Map<String, String> implied() {
    Map<String, String> implied = new LinkedHashMap<>();
    implied.put("ports", Integer.toString(first.selection().length));
    String streams = flags.getOrDefault("streams", stored.getOrDefault("streams", "1"));
    int each = streams.matches("0*[1-9]\\d{0,3}") ? Integer.parseInt(streams) : 1;
    implied.put("users", Integer.toString(Math.max(1, first.streams() / each)));
    if (!stored.containsKey("architecture")
        && first.analog().columns() != first.streams()
        && !first.architecture().equals("fd")) {
      implied.put("chains", Integer.toString(first.analog().columns()));
    }
    implied.put("architecture", first.architecture());
    if (first.elementWeights() != null) {
      implied.put("array", "dma");
      if (held.guide() != null && !has("guide-loss") && !has("guide-index")) {
        implied.put("guide", path.toString());
      }
    }
    if (first.delays().length > 0) {
      implied.put("delays", Integer.toString(first.delays().length));
    }
    if (first.everyPoint() && !has(POSITIONS)) {
      if (!has(GRID)) {
        implied.put("points", Integer.toString(first.selection().length));
      }
      implied.put("spacing", "0.5");
    }
    return implied;
  }

  private boolean has(String setting) {
    return flags.containsKey(setting) || stored.containsKey(setting);
  }

  /** Looks from the working directory, and then from the design's, in case both files moved. */
  private Path locate(String channel) throws IOException {
    Path named = UserPaths.parse(channel);
    Path name = named.getFileName();
    return Stream.of(
            named, path.resolveSibling(named), name == null ? named : path.resolveSibling(name))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    path
                        + " was made for "
                        + channel
                        + ", which is not there; give --channel FILE"));
  }

  /** Keeps as many of the stored ways of reading as fit. A pipe can be read only once. */
  private Setup onAnotherFile(Map<String, String> defaults, Path channel) throws IOException {
    List<List<String>> optional =
        READING.stream().filter(group -> !Collections.disjoint(group, defaults.keySet())).toList();
    int all = (1 << optional.size()) - 1;
    for (int dropped = held.channel() == null && Files.isRegularFile(channel) ? 0 : all;
        ;
        dropped++) {
      Map<String, String> kept = new LinkedHashMap<>(defaults);
      for (int bit = 0; bit < optional.size(); bit++) {
        if (((dropped >> bit) & 1) == 1) {
          optional.get(bit).stream()
              .filter(name -> !(has("delays") && BAND.contains(name)))
              .filter(name -> !(has("position-unit") && name.equals("carrier")))
              .forEach(kept::remove);
        }
      }
      try {
        return open(kept);
      } catch (IOException | IllegalArgumentException misfit) {
        if (dropped == all) {
          throw misfit;
        }
      }
    }
  }

  private Setup open(Map<String, String> defaults) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>(defaults);
    texts.putAll(flags);
    Settings settings;
    try {
      settings = new Settings(texts);
    } catch (IllegalArgumentException fault) {
      throw new IOException(
          path + " has a bad setting; give its flag to override it. " + fault.getMessage(), fault);
    }
    return Setup.open(settings, held);
  }
}
