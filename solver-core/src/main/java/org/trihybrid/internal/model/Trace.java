package org.trihybrid.internal.model;

import java.util.Arrays;

/** A reusable list of objective values. */
public final class Trace {
  private double[] values = new double[64];
  private int size;

  /** Starts empty. */
  public Trace() {}

  /** Empties the list, and keeps its memory. */
  public void clear() {
    size = 0;
  }

  /** Appends a value. */
  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  /** Returns the last value. */
  public double last() {
    return values[size - 1];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns a copy of the values. */
  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
