package org.trihybrid.experiments.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;

/** The proved bounds above a panel's curves. Curves with the same bound share one. */
final class Ceilings {
  /** Bounds within this share of each other would be drawn as one line. */
  private static final double SAME = 2e-3;

  private static final Set<String> SEARCH = SettingTable.names(Setting.Scope.SEARCH);

  private final Map<Map<String, String>, Ceiling> byHardware = new LinkedHashMap<>();

  /**
   * One line.
   *
   * @param settings the varied settings that all the curves below it have
   * @param shade that of the first of them
   * @param values NaN where there is no bound
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Ceiling(Map<String, String> settings, int shade, double[] values) {
    private Ceiling join(Ceiling other, DoubleBinaryOperator pick) {
      Map<String, String> common = new LinkedHashMap<>(settings);
      common.entrySet().retainAll(other.settings.entrySet());
      double[] both = new double[values.length];
      Arrays.setAll(
          both,
          at ->
              Double.isNaN(values[at])
                  ? other.values[at]
                  : Double.isNaN(other.values[at])
                      ? values[at]
                      : pick.applyAsDouble(values[at], other.values[at]));
      return new Ceiling(common, shade, both);
    }

    private boolean meets(Ceiling other) {
      return IntStream.range(0, values.length)
          .allMatch(
              at ->
                  Double.isNaN(values[at])
                      ? Double.isNaN(other.values[at])
                      : Math.abs(values[at] - other.values[at]) <= SAME * values[at]);
    }
  }

  /** Adds a curve's mean bounds. Those of other methods hold for it too, so the lowest stays. */
  void add(Map<String, String> settings, int shade, double[] values) {
    if (Arrays.stream(values).anyMatch(Double::isFinite)) {
      Map<String, String> hardware = new LinkedHashMap<>(settings);
      hardware.keySet().removeAll(SEARCH);
      byHardware.merge(
          hardware, new Ceiling(hardware, shade, values), (old, now) -> old.join(now, Math::min));
    }
  }

  /** Returns the lines. Where those of different hardware meet, the higher one stands for both. */
  List<Ceiling> lines() {
    List<Ceiling> lines = new ArrayList<>();
    for (Ceiling next : byHardware.values()) {
      IntStream.range(0, lines.size())
          .filter(at -> lines.get(at).meets(next))
          .findFirst()
          .ifPresentOrElse(
              at -> lines.set(at, lines.get(at).join(next, Math::max)), () -> lines.add(next));
    }
    return lines;
  }
}
