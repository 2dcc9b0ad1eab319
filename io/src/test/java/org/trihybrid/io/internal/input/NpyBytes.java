package org.trihybrid.io.internal.input;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes NumPy files for tests. */
final class NpyBytes {
  private NpyBytes() {}

  /** Returns a file of format 1.0 that holds the numbers in the order given. */
  static byte[] of(String type, boolean fortran, String shape, double... numbers) {
    String header =
        "{'descr': '"
            + type
            + "', 'fortran_order': "
            + (fortran ? "True" : "False")
            + ", 'shape': ("
            + shape
            + "), }\n";
    boolean single = type.endsWith("f4") || type.endsWith("c8");
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length() + numbers.length * (single ? 4 : 8));
    bytes.put(new byte[] {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0});
    bytes.order(ByteOrder.LITTLE_ENDIAN).putShort((short) header.length());
    bytes.put(header.getBytes(StandardCharsets.US_ASCII));
    bytes.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (double number : numbers) {
      if (single) {
        bytes.putFloat((float) number);
      } else {
        bytes.putDouble(number);
      }
    }
    return bytes.array();
  }
}
