package org.trihybrid.report.internal.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * One line of a chart's text. It is set in Liberation Sans, which comes with PDFBox and has the
 * widths of Arial and Helvetica, so a picture has the same layout on every machine.
 */
record Text(String words, float size) {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);
  private static final Font OWN = load();

  /** Text shrinks to this size before it is cut. */
  private static final float LEAST = 10;

  /** Takes out what is no character, which XML could not hold. */
  Text {
    words = words.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  static InputStream typeface() {
    return Objects.requireNonNull(Text.class.getResourceAsStream(FILE), FILE);
  }

  private static Font load() {
    try (InputStream in = typeface()) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException failure) {
      // Java unpacks a font to a temporary file, for which there may be no room.
      return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }
  }

  /** Returns the font, which is the system's for a script that the typeface lacks. */
  Font font() {
    Font font = OWN.canDisplayUpTo(words) < 0 ? OWN : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    return font.deriveFont(size);
  }

  double width() {
    return font().getStringBounds(words, EXACT).getWidth();
  }

  /** Returns how far the baseline lies below the middle of a digit. */
  double drop() {
    return 0.35 * size;
  }

  Shape outline() {
    return font().createGlyphVector(EXACT, words).getOutline();
  }

  /** Returns it smaller, and then without its middle, as far as this width demands. */
  Text within(double room) {
    double width = width();
    if (width <= room) {
      return this;
    }
    float smaller = (float) Math.max(LEAST, Math.floor(10 * size * room / width) / 10);
    Text fitted = new Text(words, smaller);
    int[] points = words.codePoints().toArray();
    for (int kept = Math.min(points.length / 2, 100); kept >= 0 && fitted.width() > room; kept--) {
      String end = new String(points, points.length - kept, kept);
      fitted = new Text(new String(points, 0, kept) + "\u2026" + end, smaller);
    }
    return fitted;
  }

  /** Breaks it at spaces into lines of this width. The last one takes what is left. */
  List<Text> lines(double room, int most) {
    List<String> lines = new ArrayList<>();
    for (String word : words.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0
          && (lines.size() == most
              || new Text(lines.get(last) + " " + word, size).width() <= room)) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines.stream().map(line -> new Text(line, size).within(room)).toList();
  }
}
