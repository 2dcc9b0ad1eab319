package org.trihybrid.io.internal.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.io.internal.plot.DesignCharts;
import org.trihybrid.report.internal.chart.Chart;
import org.trihybrid.report.internal.chart.Figure;

/** Waits for one trial, and draws it. */
final class Plot implements DesignSink {
  private final Figure figure;
  private final OutputStream stream;
  private final DesignCharts charts;
  private final int wanted;
  private int trial;
  private List<Chart> panels = List.of();

  Plot(Figure figure, OutputStream stream, DesignCharts charts, int wanted) {
    this.figure = figure;
    this.stream = stream;
    this.charts = charts;
    this.wanted = wanted;
  }

  @Override
  public void add(Channel channel, Design design) {
    if (trial++ == wanted) {
      panels = charts.of(wanted, channel, design);
    }
  }

  @Override
  public void finish() throws IOException {
    figure.write(panels, (panels.size() + 1) / 2, stream);
  }
}
