package org.trihybrid.io.internal.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/**
 * The tag of a data element in a MAT file of version 5 to 7. The cursor stands at its data.
 *
 * @param type the format's code for the data's type
 * @param bytes the data's size
 * @param end where the next element starts
 */
record Mat5Element(Cursor in, ByteOrder order, int type, long bytes, long end) {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;

  static Mat5Element read(Cursor in, ByteOrder order) throws IOException {
    int word = in.read(4, order).getInt();
    int small = word >>> 16;
    if (small > 4) {
      throw Limits.damaged("an element has no valid tag");
    }
    if (small > 0) {
      return new Mat5Element(in, order, word & 0xffff, small, in.position() + 4);
    }
    long bytes = Integer.toUnsignedLong(in.read(4, order).getInt());
    in.require(bytes);
    long padding = word == COMPRESSED || word == MATRIX ? 0 : -bytes & 7;
    return new Mat5Element(in, order, word, bytes, in.position() + bytes + padding);
  }

  /** Returns the data of a short element, and moves on to the next. */
  ByteBuffer data() throws IOException {
    ByteBuffer data = in.read(bytes, order);
    finish();
    return data;
  }

  /** Returns one part of an array, which may be stored in a narrower type than its class. */
  LongToDoubleFunction numbers(List<Integer> shape) throws IOException {
    NumberType stored = numberType();
    if (bytes != Limits.bytes(shape, stored.bytes)) {
      throw Limits.damaged(
          "a header claims the shape " + Variable.format(shape) + " for " + bytes + " bytes");
    }
    Block block = in.block(bytes, order);
    finish();
    return block.numbers(stored, 0, stored.bytes);
  }

  String text() throws IOException {
    String ending = order.equals(ByteOrder.BIG_ENDIAN) ? "BE" : "LE";
    Charset charset =
        switch (type) {
          case 1, 2, 16 -> StandardCharsets.UTF_8;
          case 4, 17 -> Charset.forName("UTF-16" + ending);
          case 18 -> Charset.forName("UTF-32" + ending);
          default -> throw Limits.damaged("a text has the unknown type " + type);
        };
    return charset.decode(data()).toString();
  }

  /** Some writers leave off the last element's padding. */
  private void finish() throws IOException {
    in.skipTo(Math.min(end, in.position() + in.remaining()));
  }

  private NumberType numberType() throws IOException {
    return switch (type) {
      case 1, 2 -> NumberType.integer(1, type == 1);
      case 3, 4 -> NumberType.integer(2, type == 3);
      case 5, 6 -> NumberType.integer(4, type == 5);
      case 12, 13 -> NumberType.integer(8, type == 12);
      case 7 -> NumberType.FLOAT;
      case 9 -> NumberType.DOUBLE;
      default -> throw Limits.damaged("an array has the unknown type " + type);
    };
  }
}
