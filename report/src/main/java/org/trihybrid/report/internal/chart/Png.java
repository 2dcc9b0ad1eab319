package org.trihybrid.report.internal.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes a picture as PNG. */
final class Png {
  /** Pixels a unit: one panel across a journal's column then prints at over 300 dpi. */
  private static final double SCALE = 2.5;

  private Png() {}

  static void write(Canvas canvas, OutputStream stream) throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) (SCALE * canvas.width()),
            (int) (SCALE * canvas.height()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(SCALE, SCALE);
    canvas.paint(new GraphicsPen(graphics));
    graphics.dispose();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(stream)) {
      ImageIO.write(image, "png", out);
    }
  }
}
