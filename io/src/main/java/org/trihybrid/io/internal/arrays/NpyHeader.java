package org.trihybrid.io.internal.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of a NumPy array, of format 1.0 to 3.0.
 *
 * @param order the numbers' byte order
 * @param code NumPy's letter for the type, such as {@code c} for complex
 * @param width the number after that letter: an entry's bytes, or a string's characters
 * @param fortran whether the first axis varies fastest
 * @param shape the axes' lengths
 */
record NpyHeader(ByteOrder order, char code, int width, boolean fortran, List<Integer> shape) {
  static final String MAGIC = (char) 0x93 + "NUMPY";

  private static final int MAX_LENGTH = 1 << 14;
  private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*(\\[|['\"][^'\"]*)");
  private static final Pattern CODE = Pattern.compile("['\"]([<>|])([a-zA-Z])(\\d{0,8})(\\[.*)?");
  private static final Pattern FORTRAN =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([^)]*)\\)");

  /** Reads the header, and leaves the cursor at the data. */
  static NpyHeader read(Cursor in) throws IOException {
    String start = text(in, 8);
    if (!start.startsWith(MAGIC)) {
      throw damaged();
    }
    int version = start.charAt(6);
    if (version < 1 || version > 3) {
      throw new IOException("it has .npy version " + version + "; save it with version 1, 2 or 3");
    }
    ByteBuffer size = in.read(version == 1 ? 2 : 4, ByteOrder.LITTLE_ENDIAN);
    int length = version == 1 ? size.getChar() : size.getInt();
    if (length > MAX_LENGTH) {
      throw damaged();
    }
    return fromDictionary(text(in, length));
  }

  Kind kind() {
    boolean word = width == 1 || width == 2 || width == 4 || width == 8;
    return switch (code) {
      case 'f' -> width == 4 || width == 8 ? Kind.REAL : Kind.OTHER_PRECISION;
      case 'c' -> width == 8 || width == 16 ? Kind.COMPLEX : Kind.OTHER_PRECISION;
      case 'i', 'u' -> word ? Kind.INTEGER : Kind.OTHER_PRECISION;
      case 'b' -> width == 1 ? Kind.LOGICAL : Kind.OTHER;
      case 'S', 'U' -> Kind.TEXT;
      case 'O' -> Kind.PICKLE;
      case 'V' -> Kind.RECORDS;
      default -> Kind.OTHER;
    };
  }

  /** Returns the type of a number, or of each part of a complex one. */
  NumberType type() {
    return switch (code) {
      case 'f' -> width == 4 ? NumberType.FLOAT : NumberType.DOUBLE;
      case 'c' -> width == 8 ? NumberType.FLOAT : NumberType.DOUBLE;
      default -> NumberType.integer(width, code == 'i');
    };
  }

  long dataBytes() throws IOException {
    return Limits.bytes(shape, code == 'U' ? 4L * width : width);
  }

  private static String text(Cursor in, int length) throws IOException {
    return StandardCharsets.ISO_8859_1.decode(in.read(length, ByteOrder.BIG_ENDIAN)).toString();
  }

  private static NpyHeader fromDictionary(String text) throws IOException {
    String type = field(TYPE, text);
    Matcher code = CODE.matcher(type.equals("[") ? "'|V" : type);
    if (!code.matches()) {
      throw damaged();
    }
    return new NpyHeader(
        code.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        code.group(2).charAt(0),
        Integer.parseInt("0" + code.group(3)),
        field(FORTRAN, text).equals("True"),
        shape(field(SHAPE, text)));
  }

  private static List<Integer> shape(String tuple) throws IOException {
    List<Integer> shape = new ArrayList<>();
    for (String item : tuple.split(",", -1)) {
      if (!item.isBlank()) {
        // Python 2 wrote long integers as 80L.
        String digits = item.strip().replaceFirst("L$", "");
        if (!digits.matches("\\d+") || shape.size() == Limits.MAX_AXES) {
          throw damaged();
        }
        if (digits.length() > 9) {
          throw Limits.damaged("its header claims an axis longer than the limit of 999999999");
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
    return Limits.damaged("its .npy header does not parse");
  }
}
