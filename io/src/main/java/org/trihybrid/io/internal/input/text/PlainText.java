package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.trihybrid.report.internal.files.FileErrors;

/** Reads a small file that a person wrote, in any Unicode encoding. */
public final class PlainText {
  private static final int MAX_BYTES = 1 << 20;

  private PlainText() {}

  /** Returns the text, with typographic minus signs and spaces made plain. */
  public static String read(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
      String text = new String(bytes, Lines.charset(start));
      if (bytes.length > MAX_BYTES || text.indexOf(0) >= 0) {
        throw new IOException("it is not a text file of at most 1 MB");
      }
      return text.replaceAll("[\\x{feff}\\x{200b}\\x{200e}\\x{200f}\\x1a]", "")
          .replaceAll("[\\x{2212}\\x{2010}\\x{2011}\\x{2013}]", "-")
          .replaceAll("\\h", " ");
    } catch (IOException failure) {
      throw FileErrors.cannot("read", path, failure);
    }
  }
}
