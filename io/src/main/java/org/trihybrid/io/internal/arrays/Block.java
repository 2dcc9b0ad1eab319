package org.trihybrid.io.internal.arrays;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.LongToDoubleFunction;

/** Bytes in windows of {@code 2^shift} each. No number straddles two windows. */
record Block(List<ByteBuffer> windows, int shift) {
  /** Returns the numbers that lie {@code step} bytes apart, from byte {@code first}. */
  LongToDoubleFunction numbers(NumberType type, int first, int step) {
    return new Numbers(this, type, first, step);
  }

  /** Numbers at even distances in a block. */
  record Numbers(Block block, NumberType type, int first, int step)
      implements LongToDoubleFunction {
    @Override
    public double applyAsDouble(long index) {
      long at = first + index * step;
      return type.read(block.window(at), block.place(at));
    }

    /**
     * Fills an array with these numbers and the others in turn, from an index on, if they are
     * stored just so. Returns whether they are.
     */
    @SuppressWarnings("ReferenceEquality")
    boolean copyPairs(Numbers others, long index, double[] pairs) {
      long at = first + index * step;
      ByteBuffer window = block.window(at);
      long bytes = (long) pairs.length * Double.BYTES;
      boolean paired =
          type == NumberType.DOUBLE
              && step == 2 * Double.BYTES
              && others.block.windows == block.windows
              && others.type == type
              && others.step == step
              && others.first == first + Double.BYTES;
      if (!paired || block.place(at) + bytes > window.limit()) {
        return false;
      }
      window.slice(block.place(at), (int) bytes).order(window.order()).asDoubleBuffer().get(pairs);
      return true;
    }
  }

  private ByteBuffer window(long at) {
    return windows.get((int) (at >>> shift));
  }

  private int place(long at) {
    return (int) (at & ((1L << shift) - 1));
  }
}
