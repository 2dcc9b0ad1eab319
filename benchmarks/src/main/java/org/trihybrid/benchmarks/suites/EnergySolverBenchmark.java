package org.trihybrid.benchmarks.suites;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Start;
import org.trihybrid.Strategy;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.paper.penalty.PenaltyLoop;
import org.trihybrid.internal.paper.penalty.Schedule;
import org.trihybrid.linalg.Backends;

/**
 * One whole EE solve on fixed points, from the printed start: the unit of work that COD repeats.
 * DQTFP has no strategy, so that parameter does not change its rows.
 */
@Warmup(iterations = 7, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class EnergySolverBenchmark extends Suite {
  private static final int CHANNELS = 8;

  @Param({"builtin", "ejml", "jblas", "openblas", "commons-math"})
  String backend;

  @Param({"ldtfp", "dqtfp"})
  String method;

  @Param({"literal", "newton"})
  String strategy;

  @Param("fc")
  String architecture;

  /** P_max over the noise power, in dB. */
  @Param("20")
  double snr;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  private final Tally tally = new Tally(Objective.EE, CHANNELS);
  private PenaltyLoop solver;
  private Whitened[] channels;
  private int[] selection;

  /** Makes the channels and the workspace. */
  @Setup
  public void prepare() {
    Wiring wiring = new Wiring(Fixtures.named(Architecture.class, architecture), ports, users);
    Problem problem = Fixtures.problem(Objective.EE, wiring, 10 * ports);
    Schedule usual = Schedule.DEFAULT;
    Schedule schedule =
        new Schedule(
            Fixtures.named(Strategy.class, strategy),
            Start.PRINTED,
            usual.tolerance(),
            usual.innerRounds(),
            usual.outerRounds(),
            usual.penalty(),
            usual.decay());
    solver =
        new PenaltyLoop(
            problem,
            Fixtures.named(Method.class, method),
            schedule,
            Backends.named(backend).open());
    channels = Fixtures.whitened(CHANNELS, problem.points(), users, snr);
    selection = Arrays.copyOf(problem.geometry().lattice(), ports);
  }

  /** Solves each channel once. */
  @Benchmark
  @OperationsPerInvocation(CHANNELS)
  public double solve() {
    double sum = 0;
    for (int i = 0; i < CHANNELS; i++) {
      sum += tally.record(i, solver.solve(channels[i], selection), solver.iterations());
    }
    return sum;
  }

  /** Reports what was reached. */
  @TearDown(Level.Iteration)
  public void report() {
    QualityProfiler.report(tally);
  }
}
