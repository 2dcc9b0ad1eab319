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
import org.trihybrid.internal.model.Gram;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Backends;

class SimdScorerTest {
  @Property(tries = 400, seed = "1")
  void theKernelMatchesItsTwinAndAFreshInverse(
      @ForAll @IntRange(min = 1, max = 20) int anyUsers,
      @ForAll boolean four,
      @ForAll @IntRange(min = 1, max = 131) int count,
      @ForAll boolean weighted,
      @ForAll boolean oneOff,
      @ForAll long seed) {
    int users = four ? 4 : anyUsers;
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = Samples.problem(Objective.SE, new Wiring(Architecture.FD, users, users), 200);
    Arrays.setAll(problem.weights(), k -> weighted ? 1 + random.nextInt(3) : 1);
    double[] powers = random.doubles(users, 0.1, 10).toArray();
    powers[0] = oneOff && users > 1 ? 0 : powers[0];
    Gram gram = new Gram(users);
    for (int row = 0; row < users; row++) {
      gram.addRow(
          random.doubles(users, -1, 1).toArray(), random.doubles(users, -1, 1).toArray(), 1);
    }
    Uplink uplink = new Uplink(Backends.named("builtin").open(), problem);
    gram.writeTo(uplink.gram);
    double before = uplink.value(powers);
    Batch batch = new Batch(problem.weights(), count);
    batch.setInverse(uplink.errors, uplink.amplitudes);
    Arrays.setAll(batch.re, k -> random.doubles(count, -1, 1).toArray());
    Arrays.setAll(batch.im, k -> random.doubles(count, -1, 1).toArray());

    new ScalarScorer(batch).score(count);
    double[] twin = batch.scores.clone();
    Arrays.fill(batch.scores, Double.NaN);
    new SimdScorer(batch).score(count);
    assertThat(batch.scores).containsExactly(twin, within(1e-11));

    int last = count - 1;
    gram.addRow(
        Arrays.stream(batch.re).mapToDouble(row -> row[last]).toArray(),
        Arrays.stream(batch.im).mapToDouble(row -> row[last]).toArray(),
        1);
    gram.writeTo(uplink.gram);
    double nats =
        batch.oneProduct ? problem.weights()[users - 1] * StrictMath.log(twin[last]) : twin[last];
    assertThat(-nats / StrictMath.log(2)).isCloseTo(uplink.value(powers) - before, within(1e-9));
  }
}
