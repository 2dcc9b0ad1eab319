package org.trihybrid.report.internal.chart;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.trihybrid.report.internal.files.OutputFiles;

/** Writes charts, in a grid, as one SVG or PNG picture. It needs no display. */
public final class Figure {
  private final boolean vector;

  private Figure(boolean vector) {
    this.vector = vector;
  }

  /**
   * Returns a writer of the format that the file's extension names. Call it before long work: it
   * throws if this Java cannot draw.
   */
  public static Figure forFile(Path path) throws IOException {
    String extension = OutputFiles.extension(path);
    if (!extension.equals("svg") && !extension.equals("png")) {
      throw new IOException("a plot's name must end in .svg or .png");
    }
    try {
      Canvas.tryFonts();
    } catch (RuntimeException | InternalError | LinkageError failure) {
      // Which of these a JDK throws depends on its version and on what is missing.
      throw new IOException(
          "this Java finds no fonts or no graphics library; use a full JDK, and install fontconfig"
              + " and a font (on Debian, the packages fontconfig and fonts-dejavu-core)",
          failure);
    }
    return new Figure(extension.equals("svg"));
  }

  /** Draws the charts row by row, in at most this many columns. The stream stays open. */
  public void write(List<Chart> charts, int columns, OutputStream stream) throws IOException {
    Canvas canvas = new Canvas(charts, columns);
    stream.write(vector ? canvas.svg() : canvas.png());
  }
}
