package org.trihybrid.experiments.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.settings.Aim;
import org.trihybrid.report.internal.chart.Figure;

/** A picture of a sweep's means or, without a metric, of the distribution of its users' rates. */
record Plot(String stem, @Nullable Metric metric, String label) {
  /** Returns those that a sweep draws. */
  static List<Plot> of(Manifest manifest) {
    List<Plot> plots = new ArrayList<>();
    plots.add(new Plot("se", Metric.SE, Aim.SE.caption(false)));
    plots.add(new Plot("ee", Metric.EE, Aim.EE.caption(false)));
    if (manifest.has(Aim.MAXMIN) || (manifest.proves() && manifest.hasWeights())) {
      List<Aim> aims = Stream.of(Aim.values()).filter(manifest::has).toList();
      String label =
          aims.size() != 1
              ? "Objective, in each case's own unit"
              : aims.get(0).caption(manifest.hasWeights());
      plots.add(new Plot("objective", Metric.OBJECTIVE, label));
    }
    if (manifest.has(Aim.POWER)) {
      plots.add(new Plot("power", Metric.TRANSMIT_POWER, Aim.POWER.caption(false)));
    }
    if (manifest.hasFloors()) {
      plots.add(new Plot("outage", Metric.OUTAGE, "Outage probability"));
    }
    if (manifest.hasRates()) {
      plots.add(new Plot("rates", null, "A user's rate (bit/s/Hz)"));
    }
    return plots;
  }

  List<String> files() {
    return Figure.EXTENSIONS.stream().map(extension -> stem + "." + extension).toList();
  }
}
