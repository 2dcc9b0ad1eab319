package org.trihybrid.experiments.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.trihybrid.io.internal.settings.Aim;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Switch;

/**
 * Says what a folder's rows are.
 *
 * @param trials how many the whole sweep was last asked for
 * @param shard the folder's part of them
 * @param settings each fixed setting, defaults too, in one spelling; a file stands as its digest
 * @param grid the varied settings, as written
 * @param files the digest of each varied file, by its setting
 * @param skipped the cases that are impossible, and have no rows
 */
record Manifest(
    int trials,
    Shard shard,
    Map<String, String> settings,
    Grid grid,
    Map<String, String> files,
    Set<Integer> skipped) {
  /**
   * The newest version. From 2 on there are outages and skipped cases, and from 3 on proofs and
   * users' rates.
   */
  static final int FORMAT = 3;

  /**
   * Returns the oldest version that holds a sweep with these fixed settings, varied ones and skips.
   */
  static int format(Set<String> fixed, Grid grid, Set<Integer> skipped) {
    if (sets(SettingTable.PROVE, fixed, grid) || sets(SettingTable.USER_RATES, fixed, grid)) {
      return FORMAT;
    }
    return sets(SettingTable.MIN_RATE, fixed, grid) || !skipped.isEmpty() ? 2 : 1;
  }

  int format() {
    return format(settings.keySet(), grid, skipped);
  }

  /** Tells whether any case draws its users from a file. */
  boolean isPooled() {
    return sets(SettingTable.CHANNEL) && sets(SettingTable.USERS);
  }

  /** Tells whether any case has minimum rates. */
  boolean hasFloors() {
    return sets(SettingTable.MIN_RATE);
  }

  /** Tells whether the rows hold each user's rate. */
  boolean hasRates() {
    return format() >= 3;
  }

  /** Tells whether any case has a proof. */
  boolean proves() {
    return IntStream.range(0, grid.size())
        .anyMatch(index -> Switch.isOn(value(index, SettingTable.PROVE)));
  }

  private boolean sets(Setting<?> setting) {
    return sets(setting, settings.keySet(), grid);
  }

  private static boolean sets(Setting<?> setting, Set<String> fixed, Grid grid) {
    return fixed.contains(setting.name()) || grid.names().contains(setting.name());
  }

  /** Returns a case's value of a setting, which is empty if it has none. */
  private String value(int index, Setting<?> setting) {
    String text =
        grid.at(index).getOrDefault(setting.name(), settings.getOrDefault(setting.name(), ""));
    return text.equals(Scenario.DEFAULT) ? "" : text;
  }

  /** Tells whether a metric is what a case maximises. */
  boolean maximises(int index, Metric metric) {
    String aim = value(index, SettingTable.OBJECTIVE);
    return metric == Metric.OBJECTIVE
        || (value(index, SettingTable.WEIGHTS).isEmpty()
            && metric.name().equalsIgnoreCase(aim.isEmpty() ? Aim.SE.name() : aim));
  }

  /** Tells whether any case has this objective. */
  boolean has(Aim aim) {
    return IntStream.range(0, grid.size())
        .anyMatch(index -> aim.name().equalsIgnoreCase(value(index, SettingTable.OBJECTIVE)));
  }

  boolean hasWeights() {
    return sets(SettingTable.WEIGHTS);
  }

  Manifest withPart(int trialCount, Shard part) {
    return new Manifest(trialCount, part, settings, grid, files, skipped);
  }

  Rows rows() {
    return new Rows(grid, shard, format(), skipped);
  }

  /**
   * Lists what would make this sweep's values differ from a stored one's. The stored one may lack
   * the settings that are left at their defaults here, since it may be older than their flags.
   */
  List<String> differences(Manifest stored, Set<String> defaults) {
    List<String> found = new ArrayList<>();
    compare(found, "the varied settings", stored.grid.axes(), grid.axes());
    Set<String> names = new TreeSet<>(settings.keySet());
    names.removeAll(defaults);
    names.addAll(stored.settings.keySet());
    names.removeAll(grid.names());
    names.removeAll(stored.grid.names());
    for (String name : names) {
      compare(
          found,
          name,
          stored.settings.getOrDefault(name, "not set"),
          settings.getOrDefault(name, "not set"));
    }
    files.forEach((name, now) -> compare(found, name, stored.files.getOrDefault(name, now), now));
    if (found.isEmpty()) {
      compare(found, "the skipped cases", new TreeSet<>(stored.skipped), new TreeSet<>(skipped));
    }
    return found;
  }

  private static void compare(List<String> found, String name, Object there, Object here) {
    if (!Objects.equals(there, here)) {
      found.add(name + ": " + there + " against " + here);
    }
  }
}
