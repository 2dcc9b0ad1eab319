package org.trihybrid.io.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trihybrid.io.internal.input.SizeCheck;
import org.trihybrid.io.internal.input.Sizes;

/** Tries a size of channel on the settings, and finds the flags that would make it fit. */
record Fit(Settings settings, Placing placing) implements SizeCheck {
  /** The users that are suggested for a draw from a pool. */
  private static final int DRAWN = 4;

  @Override
  public Optional<String> misfit(Sizes sizes) {
    int users = sizes.users();
    if (settings.isPooled()) {
      users = settings.get(SettingTable.USERS);
      if (users > sizes.users()) {
        return Optional.of("--users is " + users + ", more than the file has");
      }
    }
    try {
      settings
          .designer(placing.layout(sizes.points()), placing.guide)
          .check(sizes.points(), users, sizes.subcarriers(), sizes.antennas());
      return Optional.empty();
    } catch (IllegalArgumentException fault) {
      return Optional.of(String.valueOf(fault.getMessage()));
    }
  }

  /**
   * Tries an ordinary array with one entry an antenna, then as few ports, and last a draw of users.
   */
  @Override
  public Optional<String> remedy(Sizes sizes) {
    int ports = Math.min(settings.get(SettingTable.PORTS), sizes.points());
    boolean line = !settings.has(SettingTable.POSITIONS) && !settings.has(SettingTable.GRID);
    Map<Setting<?>, String> spacing =
        line && !settings.has(SettingTable.SPACING)
            ? Map.of(SettingTable.SPACING, "0.5")
            : Map.of();
    Map<Setting<?>, String> fewer = new LinkedHashMap<>(spacing);
    fewer.put(SettingTable.PORTS, Integer.toString(ports));
    for (boolean draws : List.of(false, true)) {
      for (Map<Setting<?>, String> change :
          List.<Map<Setting<?>, String>>of(Map.of(), spacing, fewer)) {
        Map<Setting<?>, String> flags = new LinkedHashMap<>(change);
        if (draws) {
          flags.put(SettingTable.USERS, Integer.toString(Math.min(DRAWN, ports)));
        }
        // A flag that was typed cannot be given a second time.
        Settings changed = settings.with(flags);
        if (flags.keySet().stream().noneMatch(settings::has)
            && new Fit(changed, placing.under(changed)).misfit(sizes).isEmpty()) {
          return Optional.of(
              flags.entrySet().stream()
                  .map(flag -> " --" + flag.getKey().name() + " " + flag.getValue())
                  .collect(Collectors.joining()));
        }
      }
    }
    return Optional.empty();
  }
}
