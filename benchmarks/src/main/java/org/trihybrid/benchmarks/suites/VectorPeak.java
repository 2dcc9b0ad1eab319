package org.trihybrid.benchmarks.suites;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Does a number of floating-point operations with the kernels' instructions at their width:
 * multiplications and additions in equal numbers, unfused, in fourteen chains that stay in
 * registers.
 */
final class VectorPeak {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int CHAINS = 14;

  private VectorPeak() {}

  /** The values must all be 1, which each step leaves as it is. */
  static void run(double[] ones, int operations) {
    DoubleVector half = DoubleVector.fromArray(SPECIES, ones, 0).mul(0.5);
    DoubleVector x0 = DoubleVector.fromArray(SPECIES, ones, 1);
    DoubleVector x1 = DoubleVector.fromArray(SPECIES, ones, 2);
    DoubleVector x2 = DoubleVector.fromArray(SPECIES, ones, 3);
    DoubleVector x3 = DoubleVector.fromArray(SPECIES, ones, 4);
    DoubleVector x4 = DoubleVector.fromArray(SPECIES, ones, 5);
    DoubleVector x5 = DoubleVector.fromArray(SPECIES, ones, 6);
    DoubleVector x6 = DoubleVector.fromArray(SPECIES, ones, 7);
    DoubleVector x7 = DoubleVector.fromArray(SPECIES, ones, 8);
    DoubleVector x8 = DoubleVector.fromArray(SPECIES, ones, 9);
    DoubleVector x9 = DoubleVector.fromArray(SPECIES, ones, 10);
    DoubleVector x10 = DoubleVector.fromArray(SPECIES, ones, 11);
    DoubleVector x11 = DoubleVector.fromArray(SPECIES, ones, 12);
    DoubleVector x12 = DoubleVector.fromArray(SPECIES, ones, 13);
    DoubleVector x13 = DoubleVector.fromArray(SPECIES, ones, 14);
    for (int left = operations / (2 * CHAINS * SPECIES.length()); left > 0; left--) {
      x0 = x0.mul(half).add(half);
      x1 = x1.mul(half).add(half);
      x2 = x2.mul(half).add(half);
      x3 = x3.mul(half).add(half);
      x4 = x4.mul(half).add(half);
      x5 = x5.mul(half).add(half);
      x6 = x6.mul(half).add(half);
      x7 = x7.mul(half).add(half);
      x8 = x8.mul(half).add(half);
      x9 = x9.mul(half).add(half);
      x10 = x10.mul(half).add(half);
      x11 = x11.mul(half).add(half);
      x12 = x12.mul(half).add(half);
      x13 = x13.mul(half).add(half);
    }
    x0 = x0.mul(x1).mul(x2).mul(x3).mul(x4).mul(x5).mul(x6);
    x0.mul(x7).mul(x8).mul(x9).mul(x10).mul(x11).mul(x12).mul(x13).intoArray(ones, 0);
  }
}
