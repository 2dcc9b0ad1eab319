package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.trihybrid.io.internal.input.text.PlainText;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.report.internal.files.UserPaths;

/** What a sweep runs: fixed settings and varied ones, as text. It is immutable. */
public final class Scenario implements Serializable {
  /** The value that leaves a flag out. */
  static final String DEFAULT = "default";

  static final String TRIALS = SettingTable.TRIALS.name();

  /** One case, with every default. */
  public static final Scenario EMPTY =
      new Scenario(Map.of(), new Grid(List.of()), Map.of(), Map.of(), false);

  private static final long serialVersionUID = 1;

  private final LinkedHashMap<String, String> fixed;
  private final Grid grid;

  /** Where each file is, by its setting as written, such as {@code channel=h.npy}. */
  private final LinkedHashMap<String, String> files;

  /** What the plots call the steps of some axes. They are no part of what a folder holds. */
  private final LinkedHashMap<Integer, List<String>> labels;

  private final boolean skipsImpossible;

  private Scenario(
      Map<String, String> fixed,
      Grid grid,
      Map<String, String> files,
      Map<Integer, List<String>> labels,
      boolean skipsImpossible) {
    this.labels = new LinkedHashMap<>(labels);
    this.skipsImpossible = skipsImpossible;
    this.fixed = new LinkedHashMap<>(fixed);
    this.grid = grid;
    this.files = new LinkedHashMap<>(files);
  }

  /** Parses the text of a scenario file. Errors name the origin. */
  public static Scenario parse(String text, String origin) {
    return ScenarioText.parse(text, origin, Path.of(""));
  }

  /** Reads a scenario file, whose paths count from its own folder. */
  public static Scenario read(Path file) throws IOException {
    Path base = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return ScenarioText.parse(PlainText.read(file), file.toString(), base);
  }

  /** Returns a copy that leaves out the cases whose settings do not fit each other. */
  public Scenario skippingImpossible() {
    return new Scenario(fixed, grid, files, labels, true);
  }

  boolean skipsImpossible() {
    return skipsImpossible;
  }

  /** Returns a copy with this number of trials. */
  public Scenario withTrials(int trials) {
    return set(TRIALS, Integer.toString(trials), Path.of(""));
  }

  /** Returns each case's settings as written, fixed and varied, in the order of the results. */
  public List<Map<String, String>> cases() {
    List<Map<String, String>> cases = new ArrayList<>();
    for (int index = 0; index < grid.size(); index++) {
      Map<String, String> settings = fixed();
      settings.putAll(grid.at(index));
      cases.add(settings);
    }
    return cases;
  }

  /** Returns the paths of the files that the cases read. */
  public List<String> paths() {
    return files.values().stream().distinct().toList();
  }

  /** Returns a copy that finds each of those files at another path. */
  public Scenario relocated(UnaryOperator<String> move) {
    Scenario copy = new Scenario(fixed, grid, files, labels, skipsImpossible);
    copy.files.replaceAll((setting, path) -> move.apply(path));
    return copy;
  }

  /** Returns a copy with a fixed setting. A file's path counts from the base. */
  public Scenario set(String name, String value, Path base) {
    requireSetting(name);
    if (grid.names().contains(name)) {
      throw setAndVaried(name);
    }
    Scenario copy = unset(name);
    if (!value.equals(DEFAULT)) {
      copy.fixed.put(name, value);
      copy.locate(name, value, base);
    }
    return copy;
  }

  /** Returns a copy without a fixed value for the setting, or for one that does the same job. */
  public Scenario clear(String name) {
    Scenario copy = unset(name);
    for (String other : fixed.keySet()) {
      copy =
          SettingTable.named(name).isRivalOf(SettingTable.named(other)) ? copy.unset(other) : copy;
    }
    return copy;
  }

  private Scenario unset(String name) {
    Scenario copy = new Scenario(fixed, grid, files, labels, skipsImpossible);
    copy.files.remove(name + "=" + copy.fixed.remove(name));
    return copy;
  }

  /** Returns a copy with a varied setting: a new axis, or together with the last. */
  public Scenario vary(String name, String list, boolean together, Path base) {
    requireSetting(name);
    if (name.equals(TRIALS)) {
      throw new IllegalArgumentException(
          "trials cannot be varied, because every case sees the same channels; set it once");
    }
    if (fixed.containsKey(name)) {
      throw setAndVaried(name);
    }
    List<String> values = Values.expand(list);
    Scenario copy =
        new Scenario(
            fixed,
            grid.plus(new Grid.Column(name, values), together),
            files,
            labels,
            skipsImpossible);
    values.stream()
        .filter(value -> !value.equals(DEFAULT))
        .forEach(value -> copy.locate(name, value, base));
    return copy;
  }

  /** Returns a copy with a list of labels, written as one of values is, for the last axis. */
  public Scenario labelled(String list) {
    return labelled(Values.split(list).stream().map(Values::bare).toList());
  }

  /** Returns a copy with a label for each step of the last axis. */
  public Scenario labelled(List<String> texts) {
    int axis = grid.axes().size() - 1;
    if (axis < 0) {
      throw new IllegalArgumentException(
          "the labels follow no varied setting; put them after a 'vary'");
    }
    int steps = grid.axes().get(axis).size();
    if (texts.stream().filter(text -> !text.isBlank()).distinct().count() != steps
        || texts.size() != steps) {
      throw new IllegalArgumentException(
          grid.axes().get(axis) + " needs " + steps + " different labels, but has " + texts);
    }
    Scenario copy = new Scenario(fixed, grid, files, labels, skipsImpossible);
    copy.labels.put(axis, List.copyOf(texts));
    return copy;
  }

  Map<Integer, List<String>> labels() {
    return Map.copyOf(labels);
  }

  Map<String, String> fixed() {
    return new LinkedHashMap<>(fixed);
  }

  Map<String, String> files() {
    return new LinkedHashMap<>(files);
  }

  Grid grid() {
    return grid;
  }

  /**
   * Returns one case's settings, with each file's own path and with a number of trials only if they
   * are drawn from a file.
   */
  Map<String, String> settings(int index) {
    Map<String, String> settings = fixed();
    settings.putAll(grid.at(index));
    settings.values().removeIf(DEFAULT::equals);
    // A fixed setting of a metasurface, say, is for the cases that have one.
    for (String name : fixed.keySet()) {
      Setting<?> setting = SettingTable.named(name);
      if (setting.isStranded(settings) && isForSomeCase(setting)) {
        settings.remove(name);
      }
    }
    if (settings.containsKey(SettingTable.CHANNEL.name())
        && settings.containsKey(SettingTable.USERS.name())) {
      settings.putIfAbsent(TRIALS, Integer.toString(Survey.DEFAULT_TRIALS));
    } else {
      settings.remove(TRIALS);
    }
    settings.replaceAll((name, value) -> files.getOrDefault(name + "=" + value, value));
    return settings;
  }

  private boolean isForSomeCase(Setting<?> setting) {
    return grid.columns().stream()
        .anyMatch(
            column ->
                column.values().stream()
                    .anyMatch(
                        value ->
                            !value.equals(DEFAULT)
                                && !setting.isStranded(Map.of(column.name(), value))));
  }

  private static void requireSetting(String name) {
    if (SettingTable.named(name).equals(SettingTable.THREADS)) {
      throw new IllegalArgumentException(
          "threads changes no value, so it is no part of a scenario; give --threads once");
    }
  }

  private void locate(String name, String value, Path base) {
    if (value.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "a value of " + name + " holds a tab or a line break; put commas between values");
    }
    if (SettingTable.named(name).namesFile()) {
      files.put(name + "=" + value, base.resolve(UserPaths.parse(value)).toString());
    }
  }

  private static IllegalArgumentException setAndVaried(String name) {
    return new IllegalArgumentException(name + " is both set and varied; drop one of the two");
  }
}
