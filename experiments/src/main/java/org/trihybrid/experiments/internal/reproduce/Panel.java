package org.trihybrid.experiments.internal.reproduce;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.report.internal.chart.Chart.Style;

/**
 * What one chart of a figure shows.
 *
 * @param title its title
 * @param axis its horizontal axis
 * @param curves its curves
 */
record Panel(String title, Axis axis, List<Curve> curves) {
  /** The first colour that no architecture has. */
  private static final int SPARE_SHADE = 3;

  /** A case, followed along the panel's axis. */
  record Curve(String name, Style style, int shade, Case base) {}

  /** Returns the three architectures, solid with chosen points and dashed with fixed ones. */
  static Panel hardware(Case base, Axis axis) {
    return new Panel(
        base.methodTitle(),
        axis,
        base.hardware().stream().map(on -> curve(on.name(), on.isFixed(), on)).toList());
  }

  /** Returns 8 chosen points beside fixed arrays of more antennas, on one architecture. */
  static Panel antennas(Case base) {
    List<Curve> curves = new ArrayList<>();
    curves.add(curve("rcraa, 8", false, base));
    curves.add(curve("fpa, 8", true, base.fixed()));
    int shade = SPARE_SHADE;
    for (int antennas : SeClaims.ANTENNAS) {
      Case larger = base.fixed().at(Axis.PORTS, antennas);
      curves.add(new Curve("fpa, " + antennas, Style.MARKED_DASHED, shade++, larger));
    }
    return new Panel(
        base.methodTitle() + ", " + base.architecture() + " by ports", Axis.POWER, curves);
  }

  /** Returns another method, solid, beside DQTFP, dashed, on each architecture. */
  static Panel againstDqtfp(Case base) {
    List<Curve> curves = new ArrayList<>();
    for (Case on : base.architectures()) {
      curves.add(curve(on.architecture() + " " + on.method(), false, on));
      curves.add(curve(on.architecture() + " dqtfp", true, on.by("dqtfp").fromPrintedStart()));
    }
    String method = base.printed() ? "LDTFP" : base.methodTitle();
    return new Panel(method + " and DQTFP, printed start, fpa", Axis.SNR, curves);
  }

  private static Curve curve(String name, boolean dashed, Case base) {
    Style style = dashed ? Style.MARKED_DASHED : Style.MARKED_LINE;
    return new Curve(name, style, Case.ARCHITECTURES.indexOf(base.architecture()), base);
  }
}
