package org.trihybrid.report.internal.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Encodes a picture as one page of PDF, with the embedded font that journals ask for. */
final class Pdf implements Pen {
  /** Marks the files that were drawn here. */
  static final String PRODUCER = "trihybrid";

  /** Points a unit: a panel is 3.5 inches wide, as a journal's column is. */
  private static final float SCALE = 3.5f * 72 / Panel.WIDTH;

  private static final int ROUND_JOIN = 1;

  private final PDPageContentStream page;
  private final PDType0Font font;

  private Pdf(PDPageContentStream page, PDType0Font font) {
    this.page = page;
    this.font = font;
  }

  static void write(Canvas canvas, OutputStream stream) throws IOException {
    try (PDDocument document = new PDDocument();
        InputStream typeface = Text.typeface()) {
      PDPage sheet = new PDPage(new PDRectangle(SCALE * canvas.width(), SCALE * canvas.height()));
      document.addPage(sheet);
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(SCALE, 0, 0, -SCALE, 0, SCALE * canvas.height()));
        page.setLineJoinStyle(ROUND_JOIN);
        canvas.paint(new Pdf(page, PDType0Font.load(document, typeface)));
      }
      document.getDocumentInformation().setProducer(PRODUCER);
      // The default is the time, so that no two runs would give the same bytes.
      document.setDocumentId(0L);
      // Streams of objects need PDF 1.6, of which pdfTeX warns. The page itself is still packed.
      document.save(stream, CompressParameters.NO_COMPRESSION);
    }
  }

  @Override
  public void stroke(Shape shape, Color colour, double width, boolean dashed) throws IOException {
    page.setStrokingColor(
        colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
    page.setLineWidth((float) width);
    page.setLineDashPattern(dashed ? new float[] {DASH, GAP} : new float[0], 0);
    trace(shape);
    page.stroke();
  }

  @Override
  public void fill(Shape shape, Color colour) throws IOException {
    paintWith(colour);
    trace(shape);
    page.fill();
  }

  @Override
  public void write(Text text, double x, double y, boolean upwards) throws IOException {
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.quadrantRotate(upwards ? -1 : 0);
    if (!isInFont(text.words())) {
      fill(place.createTransformedShape(text.outline()), Color.BLACK);
      return;
    }
    place.scale(1, -1);
    paintWith(Color.BLACK);
    page.beginText();
    page.setFont(font, text.size());
    page.setTextMatrix(new Matrix(place));
    page.showText(text.words());
    page.endText();
  }

  private boolean isInFont(String words) throws IOException {
    try {
      font.encode(words);
      return true;
    } catch (IllegalArgumentException missing) {
      return false;
    }
  }

  private void paintWith(Color colour) throws IOException {
    page.setNonStrokingColor(
        colour.getRed() / 255f, colour.getGreen() / 255f, colour.getBlue() / 255f);
  }

  private void trace(Shape shape) throws IOException {
    float[] point = new float[6];
    for (PathIterator path = shape.getPathIterator(null, 0.02); !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> page.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> page.lineTo(point[0], point[1]);
        default -> page.closePath();
      }
    }
  }
}
