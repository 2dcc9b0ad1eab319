package org.trihybrid.backends.internal.openblas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;

/**
 * Zeroed memory outside the heap, which Java and OpenBLAS both use in place. The garbage collector
 * frees it. A pointer holds its buffer, so the memory outlives any call that it is passed to.
 */
final class Memory {
  // A kernel may sum in another order at another alignment, and results must repeat bit for bit.
  private static final int ALIGNMENT = 64;
  private static final int MOST_BYTES = Integer.MAX_VALUE - 4 * ALIGNMENT;

  private Memory() {}

  static DoubleBuffer doubles(long count) {
    return bytes(count, Double.BYTES).asDoubleBuffer();
  }

  static DoublePointer pointer(DoubleBuffer buffer) {
    return new DoublePointer(buffer) {
      @SuppressWarnings("UnusedVariable")
      private final DoubleBuffer held = buffer;
    };
  }

  static DoublePointer realScratch(long count) {
    return pointer(doubles(count));
  }

  static IntPointer integerScratch(long count) {
    IntBuffer buffer = bytes(count, Integer.BYTES).asIntBuffer();
    return new IntPointer(buffer) {
      @SuppressWarnings("UnusedVariable")
      private final IntBuffer held = buffer;
    };
  }

  private static ByteBuffer bytes(long count, int size) {
    if (count < 0 || count > MOST_BYTES / size) {
      throw new IllegalArgumentException(
          "the openblas backend holds at most 2 GB in one matrix; choose a smaller problem");
    }
    // Aligning trims both ends, and leaves a margin for kernels that read past the last entry.
    return ByteBuffer.allocateDirect((int) count * size + 3 * ALIGNMENT)
        .alignedSlice(ALIGNMENT)
        .order(ByteOrder.nativeOrder());
  }
}
