package org.trihybrid.cli.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Makes the small NumPy files that the commands' tests read. */
final class Npy {
  private Npy() {}

  static byte[] of(boolean fortran, String shape, double... numbers) {
    String order = fortran ? "True" : "False";
    String header = "{'descr':'>f8','fortran_order':%s,'shape':(%s)}\n".formatted(order, shape);
    String start = "\223NUMPY\1\0" + (char) header.length() + "\0" + header;
    ByteBuffer bytes = ByteBuffer.allocate(start.length() + Double.BYTES * numbers.length);
    bytes.put(start.getBytes(StandardCharsets.ISO_8859_1)).asDoubleBuffer().put(numbers);
    return bytes.array();
  }
}
