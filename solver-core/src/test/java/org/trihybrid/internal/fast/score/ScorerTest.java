package org.trihybrid.internal.fast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.fast.dual.Uplink;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.kernels.Trials;
import org.trihybrid.internal.model.Gram;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;

class ScorerTest {
  @Property(tries = 400, seed = "1")
  void aScoreIsWhatAFreshInverseGains(
      @ForAll @IntRange(min = 1, max = 20) int users,
      @ForAll @IntRange(min = 1, max = 131) int count,
      @ForAll boolean weighted,
      @ForAll boolean oneOff,
      @ForAll boolean joined,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = Samples.problem(Objective.SE, new Wiring(Architecture.FD, users, users), 200);
    Arrays.setAll(problem.weights(), k -> weighted ? 1 + random.nextInt(3) : 1);
    double[] powers = random.doubles(users, 0.1, 10).toArray();
    powers[0] = oneOff && users > 1 ? 0 : powers[0];
    Gram gram = new Gram(Simd.kernels(), users);
    Dense rows = Samples.randomise(new Dense(users, users), random);
    gram.setProduct(rows, rows);
    Uplink uplink = new Uplink(Backends.named("builtin").open(), problem);
    gram.writeTo(uplink.gram);
    double before = uplink.value(powers);
    Dense inverse = Dense.padded(users, users);
    uplink.writeScaledErrors(inverse);
    Scorer scorer = new Scorer(Simd.kernels(), problem.weights(), count);
    Trials trials = scorer.trials;
    Samples.randomise(trials.rows, random);
    Samples.randomise(trials.rest, random);
    Samples.randomise(trials.turns, random);
    Arrays.setAll(trials.noise, i -> random.nextDouble(0.5, 2));

    scorer.map(inverse, count);
    if (joined) {
      scorer.mapRest(inverse);
      scorer.scoreJoined(count);
    } else {
      scorer.score(count);
    }

    int at = random.nextInt(count);
    Dense row = Dense.padded(1, users);
    for (int k = 0; k < users; k++) {
      double re = trials.rows.real(k, at);
      double im = trials.rows.imag(k, at);
      row.set(0, k, re, im);
      if (joined) {
        double tr = trials.turns.re[at];
        double ti = trials.turns.im[at];
        row.set(0, k, trials.rest.re[k] + re * tr - im * ti, trials.rest.im[k] + re * ti + im * tr);
      }
    }
    gram.setSum(gram, joined ? 1 / trials.noise[at] : 1, row);
    gram.writeTo(uplink.gram);
    double nats =
        new ScoreRule(problem.weights()).oneProduct
            ? problem.weights()[0] * StrictMath.log(scorer.scores[at])
            : scorer.scores[at];
    assertThat(-nats / StrictMath.log(2)).isCloseTo(uplink.value(powers) - before, within(1e-9));
  }
}
