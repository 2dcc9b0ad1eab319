package org.trihybrid.report.internal.chart;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trihybrid.report.internal.Terminal;
import org.trihybrid.report.internal.files.OutputFiles;

/** Writes charts, in a grid, as one picture. It needs no display. */
public final class Figure {
  /** The formats. */
  public static final List<String> EXTENSIONS = List.of("svg", "png", "pdf");

  /** No picture of this kit is so large. */
  private static final long MAX_OWN_BYTES = 64 << 20;

  private final String extension;

  private Figure(String extension) {
    this.extension = extension;
  }

  /**
   * Returns a writer of the format that the file's extension names. Call it before long work: it
   * throws if this Java cannot draw.
   */
  public static Figure forFile(Path path) throws IOException {
    String extension = OutputFiles.extension(path);
    if (!EXTENSIONS.contains(extension)) {
      throw new IOException("a plot's name must end in .pdf, .svg or .png");
    }
    try {
      new Text("0", 1).outline();
    } catch (RuntimeException | InternalError | LinkageError failure) {
      // Which of these a JDK throws depends on its version and on what is missing.
      throw new IOException(
          "this Java finds no fonts or no graphics library; use a full JDK, and install fontconfig"
              + " and a font (on Debian, the packages fontconfig and fonts-dejavu-core)",
          failure);
    }
    return new Figure(extension);
  }

  /**
   * Tells whether a picture in a folder of results may be written, and warns if not. People keep
   * PDFs of their own beside the others, under the same names, and those must stay.
   */
  public static boolean mayReplace(Path path, PrintWriter err) throws IOException {
    boolean foreign = isForeignPdf(path);
    if (foreign) {
      Terminal.warn(
          err, List.of(path + " is from another program, and stays; move it to get a new one"));
    }
    return !foreign;
  }

  private static boolean isForeignPdf(Path path) throws IOException {
    return OutputFiles.extension(path).equals("pdf")
        && Files.isRegularFile(path)
        && (Files.size(path) > MAX_OWN_BYTES
            || !Files.readString(path, StandardCharsets.ISO_8859_1)
                .contains("/Producer (" + Pdf.PRODUCER + ")"));
  }

  /** Draws the charts row by row, in at most this many columns. The stream stays open. */
  public void write(List<Chart> charts, int columns, OutputStream stream) throws IOException {
    Canvas canvas = new Canvas(charts, columns);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    switch (extension) {
      case "svg" -> Svg.write(canvas, bytes);
      case "pdf" -> Pdf.write(canvas, bytes);
      default -> Png.write(canvas, bytes);
    }
    bytes.writeTo(stream);
  }
}
