package org.trihybrid.benchmarks.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Reads JMH's JSON, CSV and SCSV. The content tells the format, not the file's name. */
public final class ResultFiles {
  private static final Pattern CONSOLE =
      Pattern.compile("# JMH |# Run (progress|complete)|Benchmark .*Mode +(Cnt|Samples|Score)");
  private static final Pattern JSON = Pattern.compile("\\{|\\[(?![A-Za-z]+])");

  private ResultFiles() {}

  /**
   * Reads every row, in the file's order.
   *
   * @throws BadInputException if the file is missing, or is not a JMH result with at least one row
   */
  public static List<Row> read(Path file) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new BadInputException(
          file + (Files.isDirectory(file) ? " is a directory, not a file" : " does not exist"));
    }
    try {
      return parse(decode(Files.readAllBytes(file)));
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + e, e);
    }
  }

  private static List<Row> parse(String content) {
    String text = content.strip();
    if (text.isEmpty()) {
      throw new BadInputException("the file is empty; JMH fills it only when a run ends");
    }
    if (JSON.matcher(text).lookingAt()) {
      return JmhJson.parse(text);
    }
    if (CONSOLE.matcher(text).find()) {
      throw new BadInputException("this is JMH's console log; run JMH with -rf json -rff FILE");
    }
    return JmhCsv.parse(content);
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
    int start = bytes.length < 2 ? 0 : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
    if (start == 0xFFFE || (start != 0 && (start & 0xFF) == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    boolean bigEndian = start == 0xFEFF || (start != 0 && start <= 0xFF);
    return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
