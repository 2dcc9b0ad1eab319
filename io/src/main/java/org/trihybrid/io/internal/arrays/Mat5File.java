package org.trihybrid.io.internal.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.io.internal.arrays.ArrayFile.Loader;

/**
 * Reads a MAT file of version 5 to 7. MFL allocates the sizes that a header states, so it cannot
 * serve for files that may be damaged; this lists the headers, and loads only what is asked for.
 */
final class Mat5File {
  private static final int HEADER = 128;
  private static final int OPAQUE_CLASS = 17;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int LOGICAL_FLAG = 0x200;

  private final ArrayFile file;
  private final ByteOrder order;

  private Mat5File(ArrayFile file, ByteOrder order) {
    this.file = file;
    this.order = order;
  }

  static void list(FileChannel channel, ArrayFile file) throws IOException {
    try (Cursor in = Cursor.plain(channel)) {
      ByteOrder order =
          switch (in.read(HEADER, ByteOrder.BIG_ENDIAN).getShort(HEADER - 2)) {
            case 'I' << 8 | 'M' -> ByteOrder.LITTLE_ENDIAN;
            case 'M' << 8 | 'I' -> ByteOrder.BIG_ENDIAN;
            default -> throw Limits.damaged("its header names no byte order");
          };
      new Mat5File(file, order).addAll(channel, in);
    }
  }

  private void addAll(FileChannel channel, Cursor in) throws IOException {
    long unpacked = 0;
    for (int count = 0; in.remaining() > 0; count++) {
      if (count > Limits.MAX_VARIABLES) {
        throw Limits.tooMany("variables and fields", Limits.MAX_VARIABLES);
      }
      long tag = in.position();
      Mat5Element element = Mat5Element.read(in, order);
      boolean packed = element.type() == Mat5Element.COMPRESSED;
      Loader<Cursor> source =
          packed ? () -> inflate(channel, tag + 8, element.bytes()) : () -> Cursor.plain(channel);
      try (Cursor matrix = source.load()) {
        matrix.skipTo(packed ? 0 : tag);
        add(matrix, source, null, 0);
        unpacked += packed ? matrix.position() : 0;
      }
      Limits.checkUnpacked(unpacked);
      in.skipTo(element.end());
    }
  }

  private static Cursor inflate(FileChannel channel, long start, long bytes) {
    return Cursor.packed(
        new InflaterInputStream(new FileSlice(channel, start, bytes)), bytes * Limits.MAX_RATIO);
  }

  /** Lists the matrix at the cursor, and returns where it ends. */
  private long add(Cursor in, Loader<Cursor> source, @Nullable String field, int depth)
      throws IOException {
    Mat5Element matrix = Mat5Element.read(in, order);
    if (matrix.type() != Mat5Element.MATRIX) {
      throw Limits.damaged("a variable has the unknown type " + matrix.type());
    }
    if (matrix.bytes() == 0) {
      if (field != null) {
        List<Integer> none = List.of(0, 0);
        file.addNumbers(
            new Variable(field, none, Kind.REAL),
            () -> new NumericArray(none, true, NumericArray.ZERO, NumericArray.ZERO));
      }
      return matrix.end();
    }
    int flags = integers(in).get(0);
    List<Integer> shape = (flags & 0xff) == OPAQUE_CLASS ? List.of(1, 1) : integers(in);
    String own = name(Mat5Element.read(in, order).data());
    Variable variable = new Variable(field == null ? own : field, shape, kind(flags, shape));
    long start = in.position();
    if (variable.name().isEmpty()) {
      // MATLAB keeps its objects' data in a variable with no name.
      return matrix.end();
    }
    if (variable.kind().numeric() || variable.kind() == Kind.LOGICAL) {
      file.addNumbers(variable, () -> numbers(source, start, matrix.end(), variable));
    } else if (variable.kind() == Kind.TEXT && shape.size() == 2 && shape.get(0) <= 1) {
      file.addText(variable, () -> text(source, start));
    } else {
      file.add(variable);
    }
    if (variable.kind() == Kind.STRUCT) {
      addFields(in, source, variable.name(), depth + 1);
    }
    return matrix.end();
  }

  private void addFields(Cursor in, Loader<Cursor> source, String struct, int depth)
      throws IOException {
    if (depth > Limits.MAX_DEPTH) {
      throw Limits.tooMany("nested structs", Limits.MAX_DEPTH);
    }
    int width = integers(in).get(0);
    ByteBuffer names = Mat5Element.read(in, order).data();
    long next = in.position();
    for (int at = 0; width > 0 && width <= names.limit() - at; at += width) {
      in.skipTo(next);
      next = add(in, source, struct + "." + name(names.slice(at, width)), depth);
    }
  }

  private NumericArray numbers(Loader<Cursor> source, long start, long end, Variable variable)
      throws IOException {
    try (Cursor in = source.load()) {
      in.skipTo(start);
      in.reserve(end - start);
      List<Integer> shape = variable.shape();
      LongToDoubleFunction real = Mat5Element.read(in, order).numbers(shape);
      LongToDoubleFunction imag =
          variable.kind() == Kind.COMPLEX
              ? Mat5Element.read(in, order).numbers(shape)
              : NumericArray.ZERO;
      if (Math.abs(end - in.position()) >= 8) {
        throw Limits.damaged("the parts of " + variable + " do not add up to its size");
      }
      in.verify();
      return new NumericArray(shape, true, real, imag);
    }
  }

  private String text(Loader<Cursor> source, long start) throws IOException {
    try (Cursor in = source.load()) {
      in.skipTo(start);
      String text = Mat5Element.read(in, order).text();
      in.verify();
      return text;
    }
  }

  private List<Integer> integers(Cursor in) throws IOException {
    ByteBuffer data = Mat5Element.read(in, order).data();
    if (data.limit() < Integer.BYTES || data.limit() > Limits.MAX_AXES * Integer.BYTES) {
      throw Limits.damaged("a variable has no valid header");
    }
    List<Integer> values = new ArrayList<>();
    while (data.remaining() >= Integer.BYTES) {
      values.add(data.getInt());
    }
    return List.copyOf(values);
  }

  private static String name(ByteBuffer bytes) throws IOException {
    String padded = StandardCharsets.UTF_8.decode(bytes).toString();
    String name = padded.substring(0, (padded + '\0').indexOf(0));
    if (name.length() > Limits.MAX_NAME) {
      throw Limits.tooMany("characters in a name", Limits.MAX_NAME);
    }
    return name;
  }

  private static Kind kind(int flags, List<Integer> shape) throws IOException {
    boolean complex = (flags & COMPLEX_FLAG) != 0;
    Kind whole = (flags & LOGICAL_FLAG) != 0 ? Kind.LOGICAL : Kind.INTEGER;
    return switch (flags & 0xff) {
      case 1 -> Kind.CELL;
      case 2 -> Limits.bytes(shape, 1) == 1 ? Kind.STRUCT : Kind.STRUCT_ARRAY;
      case 4 -> Kind.TEXT;
      case 5 -> Kind.SPARSE;
      case 6, 7 -> complex ? Kind.COMPLEX : Kind.REAL;
      case 8, 9, 10, 11, 12, 13, 14, 15 -> complex ? Kind.COMPLEX : whole;
      default -> Kind.OTHER;
    };
  }
}
