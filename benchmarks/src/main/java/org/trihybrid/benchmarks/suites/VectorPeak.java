package org.trihybrid.benchmarks.suites;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Does a number of floating-point operations with the kernels' instructions at their width:
 * multiplications and additions in equal numbers, unfused, in twelve chains that stay in registers.
 */
final class VectorPeak {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int CHAINS = 12;

  private VectorPeak() {}

  /** The values must all be 1, so that no chain overflows. */
  static void run(double[] ones, int operations) {
    DoubleVector step = DoubleVector.fromArray(SPECIES, ones, 0);
    DoubleVector p0 = DoubleVector.fromArray(SPECIES, ones, 1);
    DoubleVector p1 = DoubleVector.fromArray(SPECIES, ones, 2);
    DoubleVector p2 = DoubleVector.fromArray(SPECIES, ones, 3);
    DoubleVector p3 = DoubleVector.fromArray(SPECIES, ones, 4);
    DoubleVector p4 = DoubleVector.fromArray(SPECIES, ones, 5);
    DoubleVector p5 = DoubleVector.fromArray(SPECIES, ones, 6);
    DoubleVector s0 = p0;
    DoubleVector s1 = p1;
    DoubleVector s2 = p2;
    DoubleVector s3 = p3;
    DoubleVector s4 = p4;
    DoubleVector s5 = p5;
    for (int left = operations / (CHAINS * SPECIES.length()); left > 0; left--) {
      p0 = p0.mul(step);
      s0 = s0.add(step);
      p1 = p1.mul(step);
      s1 = s1.add(step);
      p2 = p2.mul(step);
      s2 = s2.add(step);
      p3 = p3.mul(step);
      s3 = s3.add(step);
      p4 = p4.mul(step);
      s4 = s4.add(step);
      p5 = p5.mul(step);
      s5 = s5.add(step);
    }
    DoubleVector products = p0.mul(p1).mul(p2).mul(p3).mul(p4).mul(p5);
    products.add(s0.add(s1).add(s2).sub(s3).sub(s4).sub(s5)).intoArray(ones, 0);
  }
}
