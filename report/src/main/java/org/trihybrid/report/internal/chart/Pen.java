package org.trihybrid.report.internal.chart;

import java.awt.Color;
import java.awt.Shape;
import java.io.IOException;

/** Draws on one format's page. Lengths are in a panel's units, and y runs downwards. */
interface Pen {
  /** The lengths of a dash and of the gap after it. */
  float DASH = 6;

  float GAP = 4;

  void stroke(Shape shape, Color colour, double width, boolean dashed) throws IOException;

  void fill(Shape shape, Color colour) throws IOException;

  /** Writes in black from the start of the baseline, to the right or else upwards. */
  void write(Text text, double x, double y, boolean upwards) throws IOException;

  default void stroke(Shape shape, Color colour, double width) throws IOException {
    stroke(shape, colour, width, false);
  }

  /** Writes with the middle of the baseline here. */
  default void centre(Text text, double x, double y) throws IOException {
    write(text, x - text.width() / 2, y, false);
  }
}
