package org.trihybrid.internal.paper.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.linalg.Matrix;

class ConvexSubproblemTest {
  private static final double LN2 = StrictMath.log(2);

  /** The subproblem around the anchor, written from the paper's equations alone. */
  private static final class Instance {
    final States state;
    final FSystem system;
    final Complex[] tau;
    final double rho;

    Instance(States state, double pull, double circuitPower) {
      this.state = state;
      system = state.system;
      Matrices.scale(system.anchor, Math.sqrt(0.98 / system.anchorPower), system.anchor);
      state.derive();
      tau = new Complex[system.users];
      ConvexSubproblem solver = new ConvexSubproblem(state.algebra, state.problem);
      double rate = 0;
      for (int k = 0; k < tau.length; k++) {
        tau[k] = state.gain(system.anchor, k, k).divide(disturbance(system.anchor, k));
        solver.setUser(k, tau[k].getReal(), tau[k].getImaginary(), surrogate(system.anchor, k));
        rate += Math.log1p(surrogate(system.anchor, k)) / LN2;
      }
      rho = Math.sqrt(rate) / (system.anchorPower / 0.27 + circuitPower);
      system.pull = pull;
      system.shift = rho * rho / 0.27 + pull;
      solver.solve(system, rho, rate);
    }

    double disturbance(Matrix f, int k) {
      double sum = 1;
      for (int i = 0; i < tau.length; i++) {
        sum += i == k ? 0 : StrictMath.pow(state.gain(f, k, i).abs(), 2);
      }
      return sum;
    }

    double surrogate(Matrix f, int k) {
      return 2 * tau[k].conjugate().multiply(state.gain(f, k, k)).getReal()
          - StrictMath.pow(tau[k].abs(), 2) * disturbance(f, k);
    }

    double rate(Matrix f) {
      double rate = 0;
      for (int k = 0; k < tau.length; k++) {
        rate += Math.log1p(surrogate(f, k)) / LN2;
      }
      return rate;
    }

    double objective(Matrix f) {
      Matrix gap = state.algebra.create(f.rows(), f.columns());
      Matrices.scale(f, 1, gap);
      return 2 * rho * Math.sqrt(rate(f))
          - rho * rho * Matrices.squaredNorm(f) / 0.27
          - system.pull * Matrices.add(system.anchor, -1, gap);
    }

    /** Returns the Lagrangian's gradient over the size of its linear term. */
    double stationarity() {
      Matrix f = system.precoder;
      double lambda = system.shift + system.multiplier;
      double sum = 0;
      for (int i = 0; i < tau.length; i++) {
        for (int port = 0; port < f.rows(); port++) {
          Complex slope =
              States.at(system.anchor, port, i)
                  .multiply(system.pull)
                  .subtract(States.at(f, port, i).multiply(lambda));
          for (int k = 0; k < tau.length; k++) {
            double w = rho / (Math.sqrt(rate(f)) * LN2 * (1 + surrogate(f, k)));
            Complex along =
                k == i ? tau[k] : state.gain(f, k, i).multiply(-StrictMath.pow(tau[k].abs(), 2));
            slope = slope.add(States.at(system.channel, port, k).multiply(along).multiply(w));
          }
          sum += StrictMath.pow(slope.abs(), 2);
        }
      }
      return Math.sqrt(sum / Matrices.squaredNorm(f)) / lambda;
    }
  }

  @Property(tries = 300, seed = "1")
  void theAnswerMeetsTheKktConditions(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int users,
      @ForAll @IntRange(max = 4) int spare,
      @ForAll @IntRange(min = -20, max = 40) int snr,
      @ForAll @IntRange(min = -2, max = 3) int pullDecades,
      @ForAll boolean costlyCircuit) {
    States state = new States(seed, users + spare, users, StrictMath.pow(10, snr / 20.0));
    double pull = pullDecades == -2 ? 0 : StrictMath.pow(10, pullDecades);
    Instance instance = new Instance(state, pull, costlyCircuit ? 100 : 1);
    double power = Matrices.squaredNorm(state.system.precoder);
    assertThat(instance.stationarity()).isLessThan(1e-7);
    assertThat(power).isLessThan(1 + 1e-7);
    assertThat(state.system.multiplier).isNotNegative();
    assertThat(state.system.multiplier == 0 || power > 1 - 1e-7).isTrue();
  }

  @Property(tries = 8, seed = "2")
  void anIndependentOptimiserFindsTheSameValue(@ForAll long seed, @ForAll boolean costlyCircuit) {
    States state = new States(seed, 3, 2, 1);
    Instance instance = new Instance(state, costlyCircuit ? 0.01 : 1, costlyCircuit ? 40 : 1);
    Matrix f = state.algebra.create(3, 2);
    // A thirteenth coordinate takes up the unused power, so that the ball becomes a smooth sphere.
    double[] start = new double[13];
    for (int at = 0; at < 6; at++) {
      start[2 * at] = state.system.anchor.real(at / 2, at % 2);
      start[2 * at + 1] = state.system.anchor.imag(at / 2, at % 2);
    }
    start[12] = Math.sqrt(1 - state.system.anchorPower);
    ObjectiveFunction onSphere =
        new ObjectiveFunction(
            x -> {
              double norm = Math.sqrt(Arrays.stream(x).map(v -> v * v).sum());
              for (int at = 0; at < 6; at++) {
                f.set(at / 2, at % 2, x[2 * at] / norm, x[2 * at + 1] / norm);
              }
              double value = instance.objective(f);
              return Double.isNaN(value) ? -1e3 * norm : value - StrictMath.pow(norm - 1, 2);
            });
    double found =
        new CMAESOptimizer(3000, 0, true, 0, 0, new MersenneTwister(1), false, null)
            .optimize(
                new MaxEval(100_000),
                onSphere,
                GoalType.MAXIMIZE,
                new InitialGuess(start),
                SimpleBounds.unbounded(13),
                new CMAESOptimizer.Sigma(DoubleStream.generate(() -> 0.02).limit(13).toArray()),
                new CMAESOptimizer.PopulationSize(16))
            .getValue();
    assertThat(instance.objective(state.system.precoder)).isCloseTo(found, within(1e-8));
  }
}
