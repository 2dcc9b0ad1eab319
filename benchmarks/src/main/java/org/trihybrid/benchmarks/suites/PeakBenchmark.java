package org.trihybrid.benchmarks.suites;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.internal.kernels.Simd;

/**
 * The most floating-point work that Java gets from one core, in equal numbers of multiplications
 * and additions. One operation is 1,000 of those, so the time's inverse is in GFLOP/s.
 */
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class PeakBenchmark extends Suite {
  private static final int LENGTH = 2000;
  private static final int FLOPS_AN_ENTRY = 16;
  private static final int VECTOR_FLOPS = 112_000;

  private final double[] ones = new double[64];
  private final double[] values = new double[LENGTH];
  private final double[] results = new double[LENGTH];

  /** Fills the inputs, and has the Vector API loaded. */
  @Setup
  public void prepare() {
    Simd.kernels();
    Arrays.fill(ones, 1);
    // Long calls would be compiled only in mid-loop, where the vectors stay boxed.
    for (int call = 0; call < 200_000; call++) {
      VectorPeak.run(ones, 1000);
    }
    Arrays.setAll(values, i -> (double) i / LENGTH);
  }

  /** The peak with the SIMD kernels' instructions, at their width. */
  @Benchmark
  @OperationsPerInvocation(VECTOR_FLOPS / 1000)
  public double[] vectors() {
    VectorPeak.run(ones, VECTOR_FLOPS);
    return ones;
  }

  /** The peak of a plain loop: a polynomial on data in the first-level cache. */
  @Benchmark
  @OperationsPerInvocation(LENGTH * FLOPS_AN_ENTRY / 1000)
  public double[] peak() {
    double[] in = values;
    double[] out = results;
    for (int i = 0; i < in.length; i++) {
      double x = in[i];
      double p = ((x * 0.3 + 0.5) * x + 0.7) * x + 0.9;
      double q = ((x * 0.7 + 0.3) * x + 0.9) * x + 0.5;
      out[i] = (p * q + 0.3) * x + 0.7;
    }
    return out;
  }
}
