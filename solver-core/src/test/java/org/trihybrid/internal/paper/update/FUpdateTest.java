package org.trihybrid.internal.paper.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.trihybrid.Strategy;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.linalg.Matrix;

class FUpdateTest {
  @Property(tries = 300, seed = "1")
  void strategiesGiveOneAnswerThatMeetsTheKktConditions(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int users,
      @ForAll @IntRange(max = 5) int spare,
      @ForAll @IntRange(min = -1, max = 2) int decades,
      @ForAll boolean penalised,
      @ForAll boolean twins,
      @ForAll boolean silent) {
    States state = new States(seed, users + spare, users, StrictMath.pow(10, decades));
    FSystem system = state.system;
    for (int port = 0; twins && port < users + spare; port++) {
      system.channel.set(
          port, users - 1, system.channel.real(port, 0), system.channel.imag(port, 0));
    }
    state.derive();
    for (int k = silent ? 1 : 0; k < users; k++) {
      system.setUser(
          k,
          state.random.nextDouble(0.1, 2),
          state.random.nextGaussian(),
          state.random.nextGaussian());
    }
    system.pull = penalised ? StrictMath.pow(10, state.random.nextDouble(-1, 4)) : 0;
    system.shift = system.pull;
    double last = state.random.nextBoolean() ? 0 : state.random.nextDouble(50);
    Matrix first = state.algebra.create(users + spare, users);
    for (Strategy strategy : Strategy.values()) {
      system.multiplier = last;
      FUpdate.of(strategy, state.algebra, state.problem).solve(system);
      assertOptimal(state);
      if (strategy == Strategy.LITERAL) {
        Matrices.scale(system.precoder, 1, first);
      }
      assertThat(Math.sqrt(Matrices.add(first, -1, system.precoder)))
          .as(strategy.name())
          .isLessThanOrEqualTo(1e-8 * Math.sqrt(Matrices.squaredNorm(first)));
    }
  }

  private static void assertOptimal(States state) {
    FSystem system = state.system;
    double power = Matrices.squaredNorm(system.precoder);
    assertThat(power).isLessThan(1 + 1e-8).isCloseTo(system.power, within(1e-12));
    assertThat(system.multiplier == 0 || power > 1 - 1e-8).isTrue();
    double scale = 1 + system.shift + Math.sqrt(Matrices.squaredNorm(system.channel));
    for (int i = 0; i < system.users; i++) {
      for (int port = 0; port < system.channel.rows(); port++) {
        Complex residual =
            States.at(system.precoder, port, i)
                .multiply(system.shift + system.multiplier)
                .subtract(States.at(system.anchor, port, i).multiply(system.pull))
                .subtract(
                    new Complex(system.targetRe[i], system.targetIm[i])
                        .multiply(system.root[i])
                        .multiply(States.at(system.channel, port, i)));
        for (int k = 0; k < system.users; k++) {
          Complex gain = state.gain(system.precoder, k, i);
          assertThat(gain.subtract(States.at(system.gains, k, i)).abs()).isLessThan(1e-9 * scale);
          residual =
              residual.add(
                  States.at(system.channel, port, k)
                      .multiply(gain)
                      .multiply(system.root[k] * system.root[k]));
        }
        assertThat(residual.abs()).isLessThan(1e-8 * scale);
      }
    }
  }
}
