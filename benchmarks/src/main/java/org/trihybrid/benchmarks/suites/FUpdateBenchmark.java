package org.trihybrid.benchmarks.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.trihybrid.Architecture;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Strategy;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.paper.penalty.PenaltyLoop;
import org.trihybrid.internal.paper.penalty.Schedule;
import org.trihybrid.internal.paper.update.FSystem;
import org.trihybrid.internal.paper.update.FUpdate;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * One f update. Its states are spread over real WMMSE solves, and the power limit binds in each.
 * Each starts from the multiplier that its solve had before it.
 */
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class FUpdateBenchmark extends Suite {
  private static final int CHANNELS = 4;
  private static final int STATES_EACH = 4;
  private static final int STATES = CHANNELS * STATES_EACH;

  @Param({"builtin", "ejml", "jblas", "openblas", "commons-math"})
  String backend;

  @Param({"literal", "block", "reduced", "newton"})
  String strategy;

  @Param("8")
  int ports;

  @Param("4")
  int users;

  private FUpdate update;
  private FSystem[] states;
  private double[] lastMultipliers;

  /** Collects the states, on the measured backend so that no other is ever loaded. */
  @Setup
  public void collect() {
    LinearAlgebra algebra = Backends.named(backend).open();
    Problem problem =
        Fixtures.problem(Objective.SE, new Wiring(Architecture.FC, ports, users), 10 * ports);
    List<FSystem> chosen = new ArrayList<>();
    for (Whitened channel : Fixtures.whitened(CHANNELS, problem.points(), users, 20)) {
      List<FSystem> binding = bindingStates(problem, algebra, channel);
      for (int i = 0; i < STATES_EACH; i++) {
        chosen.add(binding.get((2 * i + 1) * binding.size() / (2 * STATES_EACH)));
      }
    }
    states = chosen.toArray(FSystem[]::new);
    lastMultipliers = chosen.stream().mapToDouble(state -> state.multiplier).toArray();
    update = FUpdate.of(Fixtures.named(Strategy.class, strategy), algebra, problem);
  }

  private static List<FSystem> bindingStates(
      Problem problem, LinearAlgebra algebra, Whitened channel) {
    List<FSystem> binding = new ArrayList<>();
    FUpdate real = FUpdate.of(Strategy.NEWTON, algebra, problem);
    FUpdate watched =
        system -> {
          FSystem copy = new FSystem(algebra, problem);
          copy.copyFrom(system);
          real.solve(system);
          if (system.multiplier > 0) {
            binding.add(copy);
          }
        };
    new PenaltyLoop(problem, Method.WMMSE, Schedule.DEFAULT, algebra, watched)
        .solve(channel, Arrays.copyOf(problem.geometry().lattice(), problem.ports()));
    if (binding.isEmpty()) {
      throw new IllegalStateException("the power limit never binds at this size");
    }
    return binding;
  }

  /** Updates each state once. */
  @Benchmark
  @OperationsPerInvocation(STATES)
  public double update() {
    double sum = 0;
    for (int i = 0; i < STATES; i++) {
      states[i].multiplier = lastMultipliers[i];
      update.solve(states[i]);
      sum += states[i].precoder.real(0, 0);
    }
    return sum;
  }
}
