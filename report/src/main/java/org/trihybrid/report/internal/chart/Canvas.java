package org.trihybrid.report.internal.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Lays charts out in a grid, and encodes the picture. */
final class Canvas {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 440;

  /** Pixels a unit: one panel across a journal's column then prints at over 300 dpi. */
  private static final int PNG_SCALE = 2;

  private final List<Chart> charts;
  private final int columns;
  private final int width;
  private final int height;

  Canvas(List<Chart> charts, int mostColumns) {
    this.charts = charts;
    columns = Math.min(mostColumns, charts.size());
    width = WIDTH * columns;
    height = HEIGHT * ((charts.size() + columns - 1) / columns);
  }

  /** Lays out some text, which fails as drawing would if there are no fonts. */
  static void tryFonts() {
    new TextLayout("0", ChartStyle.font(1), new FontRenderContext(null, true, true))
        .getOutline(null);
  }

  byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    paint(graphics);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  byte[] svg() throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(0, 0, width, height))
        .writeTo(bytes);
    return bytes.toByteArray();
  }

  private void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    for (int index = 0; index < charts.size(); index++) {
      Graphics2D panel = (Graphics2D) graphics.create();
      panel.translate(WIDTH * (index % columns), HEIGHT * (index / columns));
      ChartStyle.apply(charts.get(index), WIDTH, HEIGHT).paint(panel, WIDTH, HEIGHT);
      panel.dispose();
    }
  }
}
