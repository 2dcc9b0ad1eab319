package org.trihybrid.io.internal.settings;

import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.arrays.NumericArray;

/**
 * Contents that are at hand already. Each stands in for the file that its setting names.
 *
 * @param positions the points of {@code positions}
 * @param guide the values of {@code guide}
 * @param channel the array of {@code channel}
 */
public record Held(
    @Nullable Layout positions, @Nullable ComplexMatrix guide, @Nullable NumericArray channel) {
  /** Leaves every file to be read. */
  public static final Held NOTHING = new Held(null, null, null);
}
