package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Designer;
import org.trihybrid.Solver;
import org.trihybrid.io.internal.input.ChannelSource;
import org.trihybrid.io.internal.settings.Algorithm;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/** Turns each case's settings into a designer and its channels. */
final class Cases {
  /** Cases that agree in these settings share one copy of the channels. */
  private static final Set<String> CHANNEL_SETTINGS =
      SettingTable.names(Setting.Scope.CHANNEL, Setting.Scope.GENERATOR, Setting.Scope.LAYOUT);

  private final Grid grid;
  private final Map<Integer, Case> possible = new TreeMap<>();

  /** Why each of the other cases was skipped. */
  private final Map<Integer, String> skipped = new TreeMap<>();

  private final Map<Map<String, Object>, ChannelSource> sources = new HashMap<>();

  private Cases(Grid grid) {
    this.grid = grid;
  }

  /** A case, ready to solve. Its designer uses one thread a design. */
  record Case(Designer designer, ChannelSource channels) {}

  /**
   * Opens every case, with some further methods, and shows each to a check. An error names its
   * case.
   */
  static Cases open(Scenario scenario, Map<String, Solver> own, Check check) throws IOException {
    Cases cases = new Cases(scenario.grid());
    for (int index = 0; index < scenario.grid().size(); index++) {
      try {
        Map<String, Object> texts = new LinkedHashMap<>(scenario.settings(index));
        for (Setting<Algorithm> role : List.of(SettingTable.METHOD, SettingTable.POINTS_BY)) {
          Solver solver = own.get(String.valueOf(texts.get(role.name())));
          if (solver != null) {
            texts.put(role.name(), Algorithm.of(solver));
          }
        }
        texts.put(SettingTable.THREADS.name(), "1");
        // A value that does not parse is a mistake, and no impossible case.
        Settings settings = new Settings(texts);
        Setup setup = cases.setUp(index, settings);
        if (setup != null) {
          check.accept(index, setup);
        }
      } catch (IllegalArgumentException fault) {
        throw new IllegalArgumentException(cases.prefix(index) + fault.getMessage(), fault);
      }
    }
    if (cases.possible.isEmpty() || (!cases.skipped.isEmpty() && !scenario.skipsImpossible())) {
      throw new IllegalArgumentException(
          cases.skipped.values().iterator().next()
              + (cases.possible.isEmpty()
                  ? ""
                  : "\n"
                      + cases.skipped.size()
                      + " of the "
                      + cases.grid.size()
                      + " cases are impossible; --skip-impossible runs the others."));
    }
    return cases;
  }

  private @Nullable Setup setUp(int index, Settings settings) throws IOException {
    Setup setup;
    try {
      setup = Setup.open(settings);
    } catch (IllegalArgumentException fault) {
      skipped.put(index, prefix(index) + fault.getMessage());
      return null;
    }
    Map<String, Object> key = setup.stored();
    key.keySet().retainAll(CHANNEL_SETTINGS);
    // A metasurface folds its line by other settings, and its last point tells how.
    int last = setup.layout().points() - 1;
    key.put("corner", List.of(setup.layout().x(last), setup.layout().y(last)));
    possible.put(
        index, new Case(setup.designer(), sources.computeIfAbsent(key, any -> setup.channels())));
    return setup;
  }

  /** Returns the words that name a case at the start of a message. */
  String prefix(int index) {
    String name = Grid.describe(grid.at(index));
    return name.isEmpty() ? "" : "the case " + name + ": ";
  }

  /** Returns a case that is not skipped. */
  Case get(int index) {
    return Objects.requireNonNull(possible.get(index));
  }

  /** Returns the cases that are not skipped, by their index. */
  Map<Integer, Case> possible() {
    return possible;
  }

  /** Returns why each other case is impossible, by its index. */
  Map<Integer, String> skipped() {
    return skipped;
  }

  /** Looks at a case before anything is solved. */
  interface Check {
    void accept(int index, Setup setup);
  }
}
