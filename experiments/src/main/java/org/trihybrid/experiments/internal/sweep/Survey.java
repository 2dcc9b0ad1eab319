package org.trihybrid.experiments.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.settings.ChannelReport;
import org.trihybrid.io.internal.settings.Heap;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/** Checks the cases as they are opened, and gathers what holds for them all. */
final class Survey implements Cases.Check {
  static final int DEFAULT_TRIALS = 100;
  private static final int MAX_LINES = 8;

  private final Scenario scenario;
  private final Map<Map<String, Object>, Integer> seen = new HashMap<>();
  private final Map<String, String> fixedSettings = new TreeMap<>();
  private final IntSummaryStatistics fileTrials = new IntSummaryStatistics();
  private final List<Settings> runs = new ArrayList<>();
  private final Set<String> lines = new LinkedHashSet<>();
  private final Set<String> doubts = new LinkedHashSet<>();
  private final Set<String> described = new HashSet<>();
  private @Nullable String levelWarning;

  Survey(Scenario scenario) {
    this.scenario = scenario;
  }

  @Override
  public void accept(int index, Setup setup) {
    Heap.requireOne(setup);
    ChannelReport report = ChannelReport.of(setup);
    report.checkPeak();
    runs.add(setup.settings());
    Integer twin = seen.putIfAbsent(setup.stored(), index);
    if (twin != null) {
      throw new IllegalArgumentException(
          "it repeats " + Grid.describe(scenario.grid().at(twin)) + "; drop one of the two");
    }
    // The first case may have no use for a setting that was given.
    setup
        .stored()
        .forEach(
            (name, value) -> {
              if (runs.size() == 1 || scenario.fixed().containsKey(name)) {
                fixedSettings.putIfAbsent(name, value.toString());
              }
            });
    fixedSettings.keySet().removeAll(scenario.grid().names());
    fixedSettings.remove(Scenario.TRIALS);
    fixedSettings.remove(SettingTable.THREADS.name());
    doubts.addAll(setup.doubts());
    if (setup.settings().has(SettingTable.CHANNEL)) {
      fileTrials.accept(setup.channels().trials());
      // The first of the cases that read a file alike stands for them all.
      if (described.add(setup.channels().description())) {
        lines.add(report.line());
      }
      levelWarning = levelWarning == null ? report.levelWarning().orElse(null) : levelWarning;
    }
  }

  /** Returns the line on each way in which a file is read. */
  List<String> lines() {
    Stream<String> more =
        Stream.of("... and " + (lines.size() - MAX_LINES) + " more readings")
            .filter(any -> lines.size() > MAX_LINES);
    return Stream.concat(lines.stream().limit(MAX_LINES), more).toList();
  }

  Map<Integer, List<String>> labels() {
    return scenario.labels();
  }

  Map<String, String> fixedSettings() {
    return fixedSettings;
  }

  /** Returns the number of trials: as set, or else a file's, or else the default. */
  int trials() {
    String given = scenario.fixed().get(Scenario.TRIALS);
    if (given == null) {
      return fileTrials.getCount() == 0 ? DEFAULT_TRIALS : allOfTheFiles();
    }
    long trials = given.matches("\\+?\\d{1,10}") ? Long.parseLong(given) : 0;
    if (trials < 1 || trials > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "trials must be a whole number from 1 to " + Integer.MAX_VALUE + ", but is " + given);
    }
    if (trials > fileTrials.getMin()) {
      throw new IllegalArgumentException(
          "trials is "
              + trials
              + ", but a channel file holds only "
              + fileTrials.getMin()
              + "; lower it, or drop it");
    }
    return (int) trials;
  }

  /**
   * Warns of settings that every case ignores, of doubtful readings, and of the first file with an
   * implausible SNR.
   */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>(Settings.ignored(runs));
    doubts.stream().limit(MAX_LINES).forEach(warnings::add);
    if (levelWarning != null) {
      warnings.add("in at least one case, " + levelWarning);
    }
    return warnings;
  }

  private int allOfTheFiles() {
    if (fileTrials.getMin() != fileTrials.getMax()) {
      throw new IllegalArgumentException(
          "the channel files hold from "
              + fileTrials.getMin()
              + " to "
              + fileTrials.getMax()
              + " trials; use the first of each with --trials "
              + fileTrials.getMin());
    }
    return fileTrials.getMin();
  }
}
