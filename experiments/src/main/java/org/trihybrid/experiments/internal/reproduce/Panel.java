package org.trihybrid.experiments.internal.reproduce;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.io.internal.settings.Captions;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.report.internal.chart.Chart.Style;

/**
 * What one chart of a figure shows.
 *
 * @param title its title
 * @param axis its horizontal axis
 * @param curves its curves
 */
record Panel(Name title, Axis axis, List<Curve> curves) {
  /** The first colour that no architecture has. */
  private static final int SPARE_SHADE = 3;

  /** A key for the figure's CSV, which programs read, and words for its picture. */
  record Name(String key, String words) {
    Name {
      words = Captions.sentence(words);
    }
  }

  /** A case, followed along the panel's axis. */
  record Curve(Name name, Style style, int shade, Case base) {}

  /** Returns the three architectures, solid with chosen points and dashed with fixed ones. */
  static Panel hardware(Case base, Axis axis) {
    List<Curve> curves = new ArrayList<>();
    for (Case on : base.hardware()) {
      curves.add(curve(new Name(on.name(), wiring(on) + ", " + points(on)), on.isFixed(), on));
    }
    return new Panel(new Name(base.methodTitle(), methodAndStart(base)), axis, curves);
  }

  /** Returns 8 chosen points beside fixed arrays of more antennas, on one architecture. */
  static Panel antennas(Case base) {
    List<Curve> curves = new ArrayList<>();
    curves.add(curve(sized(base), false, base));
    curves.add(curve(sized(base.fixed()), true, base.fixed()));
    int shade = SPARE_SHADE;
    for (int antennas : SeClaims.ANTENNAS) {
      Case larger = base.fixed().at(Axis.PORTS, antennas);
      curves.add(new Curve(sized(larger), Style.MARKED_DASHED, shade++, larger));
    }
    String key = base.methodTitle() + ", " + base.architecture() + " by ports";
    return new Panel(new Name(key, method(base) + ", " + wiring(base)), Axis.POWER, curves);
  }

  /** Returns another method, solid, beside DQTFP, dashed, on each architecture. */
  static Panel againstDqtfp(Case base) {
    List<Curve> curves = new ArrayList<>();
    for (Case on : base.architectures()) {
      for (Case by : List.of(on, on.by("dqtfp").fromPrintedStart())) {
        Name name = new Name(by.architecture() + " " + by.method(), wiring(by) + ", " + method(by));
        curves.add(curve(name, !by.equals(on), by));
      }
    }
    String key = (base.printed() ? "LDTFP" : base.methodTitle()) + " and DQTFP, printed start, fpa";
    return new Panel(new Name(key, method(base) + " and DQTFP, " + points(base)), Axis.SNR, curves);
  }

  private static Curve curve(Name name, boolean dashed, Case base) {
    Style style = dashed ? Style.MARKED_DASHED : Style.MARKED_LINE;
    return new Curve(name, style, Case.ARCHITECTURES.indexOf(base.architecture()), base);
  }

  private static Name sized(Case on) {
    int ports = on.sizes().ports();
    return new Name(on.array() + ", " + ports, ports + " " + points(on));
  }

  private static String wiring(Case on) {
    return SettingTable.ARCHITECTURE.captions().entry(on.architecture());
  }

  private static String points(Case on) {
    return SettingTable.ARRAY.captions().entry(on.array());
  }

  private static String method(Case by) {
    return SettingTable.METHOD.captions().entry(by.method());
  }

  private static String methodAndStart(Case by) {
    String start =
        SettingTable.named("start").captions().entry(by.printed() ? "printed" : "capped");
    return method(by)
        + (by.objective().equals("ee") && !by.method().equals(Case.FAST) ? ", " + start : "");
  }
}
