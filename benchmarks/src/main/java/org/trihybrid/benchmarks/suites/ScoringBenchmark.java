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
import org.trihybrid.internal.fast.score.Batch;
import org.trihybrid.internal.fast.score.ScalarScorer;
import org.trihybrid.internal.fast.score.SimdScorer;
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

  private Batch batch;
  private SimdScorer simd;
  private ScalarScorer scalar;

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
    Arrays.fill(uplink.amplitudes, Math.sqrt(problem.maxPower() / users));
    uplink.invert();
    batch = new Batch(problem.weights(), points);
    batch.setInverse(uplink.errors, uplink.amplitudes);
    for (int k = 0; k < users; k++) {
      System.arraycopy(channel.real()[k], 0, batch.re[k], 0, points);
      System.arraycopy(channel.imag()[k], 0, batch.im[k], 0, points);
    }
    simd = new SimdScorer(batch);
    scalar = new ScalarScorer(batch);
  }

  /** The kernel as a plain {@code java -jar} runs it. */
  @Benchmark
  public double[] simd() {
    simd.score(points);
    return batch.scores;
  }

  /** The kernel's own loops, kept off the SIMD units. */
  @Benchmark
  @Fork(value = 2, jvmArgsAppend = "-XX:-UseSuperWord")
  public double[] unvectorised() {
    return simd();
  }

  /** The twin, one candidate at a time. */
  @Benchmark
  @Fork(value = 2, jvmArgsAppend = "-XX:-UseSuperWord")
  public double[] scalar() {
    scalar.score(points);
    return batch.scores;
  }
}
