package org.trihybrid.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;

/** Draws through Java 2D, for PNG and SVG. */
record GraphicsPen(Graphics2D graphics) implements Pen {
  @Override
  public void stroke(Shape shape, Color colour, double width, boolean dashed) {
    float[] dashes = dashed ? new float[] {DASH, GAP} : null;
    graphics.setColor(colour);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(shape);
  }

  @Override
  public void fill(Shape shape, Color colour) {
    graphics.setColor(colour);
    graphics.fill(shape);
  }

  @Override
  public void write(Text text, double x, double y, boolean upwards) {
    if (text.words().isEmpty()) {
      return;
    }
    AffineTransform before = graphics.getTransform();
    if (upwards) {
      graphics.rotate(-Math.PI / 2, x, y);
    }
    graphics.setColor(Color.BLACK);
    graphics.setFont(text.font());
    graphics.drawString(text.words(), (float) x, (float) y);
    graphics.setTransform(before);
  }
}
