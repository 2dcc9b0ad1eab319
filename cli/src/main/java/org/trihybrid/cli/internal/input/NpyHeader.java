package org.trihybrid.cli.internal.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a NumPy file, of format 1.0 to 3.0.
 *
 * @param order the numbers' byte order
 * @param complex whether an entry is a real part and then an imaginary part
 * @param partBytes the size of one part: 4 or 8
 * @param fortran whether the first axis varies fastest
 * @param shape the axes' lengths
 * @param length where the data starts
 */
record NpyHeader(
    ByteOrder order,
    boolean complex,
    int partBytes,
    boolean fortran,
    List<Integer> shape,
    int length) {
  static final int MAX_LENGTH = 1 << 16;

  private static final String MAGIC = (char) 0x93 + "NUMPY";
  private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*(\\[|['\"][^'\"]*)");
  private static final Pattern FORTRAN =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");

  /** Parses the header from the file's first bytes. */
  static NpyHeader parse(byte[] start) throws IOException {
    String text = new String(start, StandardCharsets.ISO_8859_1);
    if (!text.startsWith(MAGIC)) {
      String what = start.length == 0 ? "empty" : "not a .npy file";
      throw new IOException("it is " + what + "; save the channel with numpy.save");
    }
    if (start.length < 12) {
      throw damaged();
    }
    int version = Byte.toUnsignedInt(start[6]);
    if (version < 1 || version > 3) {
      throw new IOException("it has .npy version " + version + ", and only 1 to 3 are known");
    }
    ByteBuffer bytes = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    int from = version == 1 ? 10 : 12;
    int size = version == 1 ? Short.toUnsignedInt(bytes.getShort(8)) : bytes.getInt(8);
    if (size < 0 || size > start.length - from) {
      throw damaged();
    }
    return fromDictionary(text.substring(from, from + size), from + size);
  }

  int entryBytes() {
    return complex ? 2 * partBytes : partBytes;
  }

  private static NpyHeader fromDictionary(String text, int length) throws IOException {
    String type = field(TYPE, text).substring(1);
    if (!type.matches("[<>](f4|f8|c8|c16)")) {
      throw new IOException(
          "it holds "
              + kind(type)
              + ", but a channel is float32, float64, complex64 or"
              + " complex128; convert it with astype(complex)");
    }
    return new NpyHeader(
        type.startsWith("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
        type.contains("c"),
        type.endsWith("f4") || type.endsWith("c8") ? Float.BYTES : Double.BYTES,
        field(FORTRAN, text).equals("True"),
        shape(field(SHAPE, text)),
        length);
  }

  private static String kind(String type) {
    if (type.length() < 2) {
      return "records";
    }
    return switch (type.charAt(1)) {
      case 'O' -> "pickled objects";
      case 'i', 'u' -> "integers";
      case 'b' -> "booleans";
      case 'S', 'U' -> "text";
      case 'f', 'c' -> "numbers of another precision";
      default -> "values of another type";
    };
  }

  private static List<Integer> shape(String tuple) throws IOException {
    List<Integer> shape = new ArrayList<>();
    for (String item : tuple.split(",", -1)) {
      if (!item.isBlank()) {
        // Python 2 wrote long integers as 80L.
        String digits = item.strip().replaceFirst("L$", "");
        if (!digits.matches("\\d+")) {
          throw damaged();
        }
        if (digits.length() > 9) {
          throw new IOException("its header claims an axis longer than the limit of 999999999");
        }
        shape.add(Integer.valueOf(digits));
      }
    }
    return List.copyOf(shape);
  }

  private static String field(Pattern pattern, String text) throws IOException {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.find()) {
      throw damaged();
    }
    return matcher.group(1);
  }

  private static IOException damaged() {
    return new IOException("its .npy header is damaged or cut short; save the file again");
  }
}
