package org.trihybrid.report.internal.chart;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.trihybrid.report.internal.chart.Chart.ColourMap;

/** Draws a map as a coloured square at each point, and the colours of its bar. */
final class Tiles {
  private static final int LEVELS = 128;

  /** Samples of the viridis scale, from low to high. */
  private static final int[] COLOURS = {
    0x440154, 0x482878, 0x3E4989, 0x31688E, 0x26828E, 0x1F9E89, 0x35B779, 0x6ECE58, 0xB5DE2B,
    0xFDE725
  };

  /** Neighbours overlap by this much, as viewers would otherwise show a seam. */
  private static final double OVERLAP = 0.4;

  /** The points whose nearest neighbours set a tile's side. */
  private static final int SAMPLE = 64;

  private final ColourMap map;
  private final Scale scale;

  Tiles(ColourMap map) {
    this.map = map;
    scale = new Scale(map.scale(), map.scale().min(), map.scale().max(), false);
  }

  Scale scale() {
    return scale;
  }

  /** Returns the side at which neighbouring tiles touch, in the map's own unit. */
  double side() {
    double side = Double.POSITIVE_INFINITY;
    for (int one = 0; one < Math.min(SAMPLE, map.x().length); one++) {
      for (int other = 0; other < map.x().length; other++) {
        double gap =
            Math.max(
                Math.abs(map.x()[one] - map.x()[other]), Math.abs(map.y()[one] - map.y()[other]));
        side = gap > 0 ? Math.min(side, gap) : side;
      }
    }
    return Double.isFinite(side) ? side : 1;
  }

  void paint(Pen pen, DoubleUnaryOperator across, DoubleUnaryOperator up) throws IOException {
    // Tiles of a sparse layout need some size to be seen, but those of a fine grid must not
    // overlap.
    double least = Math.min(5, Panel.HEIGHT / 2.0 / Math.sqrt(map.x().length));
    double side = Math.max(least, across.applyAsDouble(side()) - across.applyAsDouble(0)) + OVERLAP;
    Map<Integer, Path2D> levels = new TreeMap<>();
    for (int at = 0; at < map.x().length; at++) {
      int level = Math.max(0, Math.min(LEVELS - 1, (int) (LEVELS * scale.share(map.values()[at]))));
      double x = across.applyAsDouble(map.x()[at]) - side / 2;
      double y = up.applyAsDouble(map.y()[at]) - side / 2;
      levels
          .computeIfAbsent(level, none -> new Path2D.Double())
          .append(new Rectangle2D.Double(x, y, side, side), false);
    }
    for (Map.Entry<Integer, Path2D> level : levels.entrySet()) {
      pen.fill(level.getValue(), colour(level.getKey()));
    }
  }

  /** Paints each level over all that is left of the bar, from its foot upwards. */
  static void bar(Pen pen, Rectangle2D bar) throws IOException {
    for (int level = 0; level < LEVELS; level++) {
      double height = bar.getHeight() * (LEVELS - level) / LEVELS;
      pen.fill(
          new Rectangle2D.Double(bar.getX(), bar.getY(), bar.getWidth(), height), colour(level));
    }
  }

  private static Color colour(int level) {
    double place = (level + 0.5) / LEVELS * (COLOURS.length - 1);
    int below = (int) place;
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (COLOURS[below] >> shift) & 0xFF;
      int to = (COLOURS[below + 1] >> shift) & 0xFF;
      mixed |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return new Color(mixed);
  }
}
