package org.trihybrid.benchmarks.suites;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.fast.score.Scorer;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** The fast method's scoring kernel on a batch of candidates, against its scalar twin. */
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class ScoringBenchmark extends Suite {
  @Param({"80", "800"})
  int points;

  @Param("4")
  int users;

  private Dense inverse;
  private Scorer scorer;

  /** Makes every point a candidate for joining a fixed array. */
  @Setup
  public void prepare() {
    Problem problem =
        Fixtures.problem(Objective.SE, new Wiring(Architecture.FD, 2 * users, users), points);
    Whitened channel = Fixtures.whitened(1, points, users, 20)[0];
    LinearAlgebra algebra = Backends.named("builtin").open();
    int[] others = Arrays.copyOf(problem.geometry().lattice(), problem.ports() - 1);
    Matrix rows = algebra.create(others.length, users);
    channel.select(others, rows);
    Uplink uplink = new Uplink(algebra, problem);
    algebra.multiplyAdjointLeft(rows, rows, uplink.gram);
    double[] powers = new double[users];
    Arrays.fill(powers, problem.maxPower() / users);
    uplink.setPowers(powers);
    uplink.invert();
    inverse = Dense.padded(users, users);
    uplink.writeScaledErrors(inverse);
    scorer = new Scorer(Simd.kernels(), problem.weights(), points);
    for (int k = 0; k < users; k++) {
      for (int point = 0; point < points; point++) {
        scorer.trials.rows.set(k, point, channel.real()[k][point], channel.imag()[k][point]);
      }
    }
  }

  /** The kernel on the Vector API. A candidate takes {@code 8 K^2 + 12 K} operations. */
  @Benchmark
  public double[] simd() {
    scorer.map(inverse, points);
    scorer.score(points);
    return scorer.scores;
  }

  /** The twin, as a JVM without the Vector API runs it. */
  @Benchmark
  @Fork(value = 2, jvmArgsAppend = "-Dtrihybrid.simd=off")
  public double[] scalar() {
    return simd();
  }

  /** The twin, with the compiler's own vectorising off as well. */
  @Benchmark
  @Fork(
      value = 2,
      jvmArgsAppend = {"-Dtrihybrid.simd=off", "-XX:-UseSuperWord"})
  public double[] unvectorised() {
    return simd();
  }
}
