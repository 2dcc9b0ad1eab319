package org.trihybrid.jmhtools.results;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** The text of a result file, whatever its compression and encoding. */
final class ResultText {
  private static final int GZIP = 0x1F8B;
  private static final int MOST_MEBIBYTES = 256;

  private ResultText() {}

  static String read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return decode(start(bytes) == GZIP ? unpack(bytes) : bytes);
  }

  private static byte[] unpack(byte[] packed) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
      byte[] bytes = in.readNBytes(MOST_MEBIBYTES << 20);
      if (in.read() >= 0) {
        throw new BadInputException(
            "it unpacks to more than "
                + MOST_MEBIBYTES
                + " MiB; if it is a result, gunzip it first");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException("the gzip data is cut off or damaged; copy it again", e);
    }
  }

  /** Before Java 18, JMH on Windows writes the system's code page. */
  private static String decode(byte[] bytes) {
    try {
      String text = unicode(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.replaceFirst("^\\x{FEFF}+", "");
    } catch (CharacterCodingException notUnicode) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** A result starts with a byte-order mark or with an ASCII character. */
  private static Charset unicode(byte[] bytes) {
    int start = start(bytes);
    if (start == 0xFFFE || (start != 0 && (start & 0xFF) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    boolean bigEndian = start == 0xFEFF || (start != 0 && start <= 0xFF);
    return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private static int start(byte[] bytes) {
    return bytes.length < 2 ? 0 : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
  }
}
