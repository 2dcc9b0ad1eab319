package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.trihybrid.Designer;
import org.trihybrid.io.internal.input.ChannelSource;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/** Turns each case's settings into a designer and its channels. */
final class Cases {
  /** Cases that agree in these settings share one copy of the channels. */
  private static final Set<String> CHANNEL_SETTINGS =
      SettingTable.names(Setting.Scope.CHANNEL, Setting.Scope.GENERATOR, Setting.Scope.LAYOUT);

  private Cases() {}

  /** A case, ready to solve. Its designer uses one thread a design. */
  record Case(Designer designer, ChannelSource channels) {}

  /** Opens every case, and shows each to a check. An error names its case. */
  static List<Case> open(Scenario scenario, Check check) throws IOException {
    List<Case> cases = new ArrayList<>();
    Map<Map<String, Object>, ChannelSource> sources = new HashMap<>();
    for (int index = 0; index < scenario.grid().size(); index++) {
      try {
        Map<String, String> settings = scenario.settings(index);
        settings.put(SettingTable.THREADS.name(), "1");
        Setup setup = Setup.open(new Settings(settings));
        check.accept(index, setup);
        Map<String, Object> key = setup.stored();
        key.keySet().retainAll(CHANNEL_SETTINGS);
        cases.add(
            new Case(setup.designer(), sources.computeIfAbsent(key, any -> setup.channels())));
      } catch (IllegalArgumentException fault) {
        String name = Grid.describe(scenario.grid().at(index));
        throw new IllegalArgumentException(
            (name.isEmpty() ? "" : "the case " + name + ": ") + fault.getMessage(), fault);
      }
    }
    return cases;
  }

  /** Looks at a case before anything is solved. */
  interface Check {
    void accept(int index, Setup setup);
  }
}
