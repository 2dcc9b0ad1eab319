package org.trihybrid.io.internal.arrays;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;

/** An array of numbers. Any thread may read it, even after its file is closed. */
public final class NumericArray {
  /** The imaginary part of a real array. */
  public static final LongToDoubleFunction ZERO = offset -> 0;

  private final List<Integer> shape;
  private final long[] strides;
  private final long size;
  private final LongToDoubleFunction real;
  private final LongToDoubleFunction imag;

  /** Wraps two parts, each a function of an entry's offset in storage. */
  public NumericArray(
      List<Integer> shape,
      boolean firstAxisFastest,
      LongToDoubleFunction real,
      LongToDoubleFunction imag) {
    this.shape = List.copyOf(shape);
    this.real = real;
    this.imag = imag;
    strides = new long[shape.size()];
    long stride = 1;
    for (int step = 0; step < strides.length; step++) {
      int axis = firstAxisFastest ? step : strides.length - 1 - step;
      strides[axis] = stride;
      stride *= shape.get(axis);
    }
    size = stride;
  }

  /** Returns the axes' lengths, as the program that saved the array shows them. */
  public List<Integer> shape() {
    return shape;
  }

  /** Tells whether it was given an imaginary part other than {@link #ZERO}. */
  public boolean isComplex() {
    return !imag.equals(ZERO);
  }

  /** Returns the number of entries. */
  public long size() {
    return size;
  }

  /** Returns an entry's real part. Indices count from 0, and those left off the end are 0. */
  public double real(int... index) {
    return realAt(offset(index));
  }

  /** Returns an entry's imaginary part, which is 0 in a real array. */
  public double imag(int... index) {
    return imagAt(offset(index));
  }

  /** Returns what one step along an axis adds to an offset. */
  public long stride(int axis) {
    return strides[axis];
  }

  /** Returns the real part at an offset, from 0 to below {@link #size}. */
  public double realAt(long offset) {
    return real.applyAsDouble(Objects.checkIndex(offset, size));
  }

  /** Returns the imaginary part at an offset. */
  public double imagAt(long offset) {
    return imag.applyAsDouble(Objects.checkIndex(offset, size));
  }

  /**
   * Copies the entries from an offset on at once, each real part before its imaginary one, if they
   * are stored so. Returns whether they are.
   */
  public boolean copyPairs(long offset, double[] pairs) {
    Objects.checkFromIndexSize(offset, pairs.length / 2, size);
    return real instanceof Block.Numbers first
        && imag instanceof Block.Numbers second
        && first.copyPairs(second, offset, pairs);
  }

  /** Returns a view in which an offset means what it would in MATLAB's order. */
  NumericArray firstAxisFastest() {
    boolean already = true;
    for (int axis = 1; axis < strides.length; axis++) {
      already &= strides[axis] == strides[axis - 1] * shape.get(axis - 1);
    }
    return already && (strides.length == 0 || strides[0] == 1)
        ? this
        : new NumericArray(shape, true, at -> realAt(stored(at)), at -> imagAt(stored(at)));
  }

  private long stored(long firstFastest) {
    long offset = 0;
    long rest = firstFastest;
    for (int axis = 0; axis < strides.length; axis++) {
      offset += rest % shape.get(axis) * strides[axis];
      rest /= shape.get(axis);
    }
    return offset;
  }

  /** Returns the text whose UTF-16 codes are the entries. */
  String characters() throws IOException {
    if (size > Limits.MAX_TEXT) {
      throw Limits.tooMany("characters in a text", Limits.MAX_TEXT);
    }
    StringBuilder text = new StringBuilder();
    for (long at = 0; at < size; at++) {
      text.append((char) realAt(at));
    }
    return text.toString();
  }

  /** MATLAB drops trailing axes of length 1, so an index of 0 may run past the last axis. */
  private long offset(int[] index) {
    long offset = 0;
    for (int axis = 0; axis < index.length; axis++) {
      boolean stored = axis < strides.length;
      Objects.checkIndex(index[axis], stored ? shape.get(axis) : 1);
      offset += stored ? index[axis] * strides[axis] : 0;
    }
    return offset;
  }
}
