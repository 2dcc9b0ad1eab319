package org.trihybrid.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.Backends;

/** Large arrays anneal, where small ones kick. */
class AnnealingTest {
  @ParameterizedTest
  @CsvSource({"PC, 1.01", "FD, 1.0002"})
  void coolingEndsAboveAPlainDescentFromTheSamePoints(Architecture architecture, double lead) {
    Problem problem = Samples.problem(Objective.SE, new Wiring(architecture, 64, 8), 640);
    double plain = 0;
    double cooled = 0;
    for (int seed = 0; seed < 12; seed++) {
      Whitened channel = new Whitened(Samples.channel(seed, 640, 8), 0.01);
      plain += descend(problem, channel, 0);
      cooled += descend(problem, channel, 24);
    }
    assertThat(cooled).isGreaterThan(lead * plain);
  }

  private static double descend(Problem problem, Whitened channel, int hotPasses) {
    Descent descent =
        new Descent(problem, problem.wiring().subarrays(), Backends.named("builtin").open());
    Placement at = descent.trials()[0];
    System.arraycopy(FirstSelection.of(problem, channel), 0, at.points, 0, problem.ports());
    Arrays.fill(at.powers, 1.0 / problem.users());
    descent.use(channel);
    descent.load(0, 0);
    descent.anneal(hotPasses, false, Streams.of(1, 0, 0));
    for (int pass = 0, moving = 1; moving != 0 && pass < 50; pass++) {
      moving = descent.pass(1, false);
    }
    return at.merit;
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void laterAnnealingsLoseNothingAndDependOnNoThreadOrEarlierDesign(Architecture architecture) {
    Channel channel = Samples.channel(3, 500, 6);
    Designer.Builder settings = Designer.builder().architecture(architecture).ports(64).threads(1);
    double usual = Samples.objective(settings, channel);
    Design alone = settings.effort(7).build().design(channel);
    Designer used = settings.threads(3).build();
    used.design(Samples.channel(4, 500, 6));
    Design shared = used.design(channel);
    Samples.assertFeasible(alone, architecture);
    assertThat(alone.performance().objective()).isGreaterThanOrEqualTo(usual);
    assertThat(shared.selection()).isEqualTo(alone.selection());
    assertThat(shared.digital()).isEqualTo(alone.digital());
  }
}
