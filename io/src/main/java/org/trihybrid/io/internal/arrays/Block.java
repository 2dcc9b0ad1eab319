package org.trihybrid.io.internal.arrays;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** Bytes in windows of {@code 2^shift} each. No number straddles two windows. */
record Block(List<ByteBuffer> windows, int shift) {
  /** Returns the numbers that lie {@code step} bytes apart, from byte {@code first}. */
  LongToDoubleFunction numbers(NumberType type, int first, int step) {
    long mask = (1L << shift) - 1;
    return index -> {
      long at = first + index * step;
      return type.read(windows.get((int) (at >>> shift)), (int) (at & mask));
    };
  }
}
