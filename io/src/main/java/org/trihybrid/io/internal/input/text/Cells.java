package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.trihybrid.io.internal.arrays.Limits;

/** A growing list of complex numbers, in pages so that growth copies nothing. */
final class Cells {
  private static final int PAGE = 1 << 12;

  private final List<double[]> pages = new ArrayList<>();
  private long size;

  void add(Numbers.Value value) throws IOException {
    int at = (int) (size % PAGE);
    if (at == 0) {
      Limits.checkHeap(size * 2 * Double.BYTES);
      pages.add(new double[2 * PAGE]);
    }
    double[] page = pages.get(pages.size() - 1);
    page[2 * at] = value.real();
    page[2 * at + 1] = value.imag();
    size++;
  }

  double real(long index) {
    return pages.get((int) (index / PAGE))[2 * (int) (index % PAGE)];
  }

  double imag(long index) {
    return pages.get((int) (index / PAGE))[2 * (int) (index % PAGE) + 1];
  }
}
