package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Metasurfaces, delays, groups of ports and unequal noises, in random mixes with all the rest. */
class ExtendedMixesTest {
  /** A mix with any of those on top. */
  private static final class Extended {
    final Mix mix;
    final double[] noises;
    final int[] groups;
    final double[] limits;
    ComplexMatrix guide;

    Extended(long seed) {
      mix = new Mix(seed);
      SplittableRandom random = new SplittableRandom(~seed);
      noises = random.doubles(mix.channel.users(), 0.5, 2).map(f -> f * mix.noise).toArray();
      mix.settings.noisePowers(noises);
      int first = 1 + random.nextInt(mix.ports);
      groups = first == mix.ports ? new int[] {first} : new int[] {first, mix.ports - first};
      limits = random.doubles(groups.length, 0.1, 0.8).toArray();
      if (mix.portPower < 10) {
        mix.settings.portGroups(mix.note("groups", groups)).portPowers(limits);
      }
      boolean delays = mix.band.subcarriers() > 1 && random.nextInt(4) > 0;
      if (!delays || random.nextInt(3) == 0) {
        Metasurface surface = Metasurface.passive(random.nextDouble(5), random.nextDouble(3));
        int bits = mix.pick("element bits", 0, 0, 1, 3);
        mix.settings.metasurface(bits == 0 ? surface : surface.withBits(bits));
        guide = surface.guide(mix.layout, mix.ports);
      }
      if (delays) {
        addDelays(mix.pick("lines", 1, 2, 2, 3, mix.ports), mix.pick("delay bits", 0, 0, 1, 4));
      }
    }

    /** Falls back on one chain, which reaches every port, if the subarrays are too small. */
    private void addDelays(int count, int bits) {
      DelayLines lines =
          DelayLines.of(Math.min(count, mix.ports), mix.band.carrier(), mix.band.bandwidth())
              .withMaxDelay(mix.pick("longest", 0.0, 1e-11, 3e-10, 3e-10, 1e-7));
      mix.settings.delays(bits == 0 ? lines : lines.withBits(bits));
      try {
        Channel c = mix.channel;
        mix.settings.build().check(c.points(), c.users(), c.subcarriers(), c.antennas());
      } catch (IllegalArgumentException tooFewPorts) {
        mix.settings.chains(1);
      }
    }

    void check(Design design) {
      Performance own = design.performance();
      Performance again = mix.settings.build().evaluate(mix.channel, design.solution());
      assertThat(own.rates())
          .as("%s", mix)
          .containsExactly(
              Complex.rates(mix.channel, design, k -> noises[k], guide, mix.band), within(1e-7));
      assertThat(again.objective()).isEqualTo(own.objective());
      assertThat(again.violations()).as("%s", mix).hasSize(own.outage() ? 1 : 0);
      assertThat(own.transmitPower()).isLessThanOrEqualTo(1 + 1e-9);
      for (int g = 0, port = 0; mix.portPower < 10 && g < groups.length; port += groups[g++]) {
        assertThat(Arrays.stream(own.portPowers(), port, port + groups[g]).sum())
            .isLessThanOrEqualTo(limits[g] * (1 + 1e-9));
      }
      assertThat(design.upperBound())
          .as("%s", mix)
          .isFinite()
          .isGreaterThanOrEqualTo(own.objective() - 1e-9 * Math.abs(own.objective()));
    }
  }

  @Property(tries = 30, seed = "1")
  void everyDesignRecomputesAndKeepsItsLimits(@ForAll long seed) {
    Extended extended = new Extended(seed);
    extended.check(extended.mix.settings.build().design(extended.mix.channel));
  }

  @Tag("slow")
  @Property(tries = 600, seed = "2")
  void soDoManyMore(@ForAll long seed) {
    everyDesignRecomputesAndKeepsItsLimits(seed);
  }

  @Property(tries = 25, seed = "3")
  void soDoTheBaselinesWhichTheFastMethodBeats(@ForAll long seed) {
    Extended extended = new Extended(seed);
    Mix mix = extended.mix;
    if (mix.channel.antennas() == 1) {
      mix.settings.objective(Objective.SE).minRates();
      double fast = Samples.objective(mix.settings.effort(3), mix.channel);
      Solver baseline = Solvers.named(mix.pick("baseline", "mrt", "zf", "rzf"));

      Design design = mix.settings.solver(baseline).build().design(mix.channel);

      extended.check(design);
      assertThat(fast)
          .as("%s", mix)
          .isGreaterThanOrEqualTo(0.99 * design.performance().objective());
    }
  }

  @Property(tries = 8, seed = "4")
  void moreEffortIsNeverWorseAndNeitherThreadsNorEarlierChannelsMatter(@ForAll long seed) {
    Mix mix = new Extended(seed).mix;
    Performance little = mix.settings.effort(1).build().design(mix.channel).performance();
    Design alone = mix.settings.effort(3).build().design(mix.channel);
    if (!little.outage()) {
      assertThat(alone.performance().outage()).isFalse();
      assertThat(alone.performance().objective()).isGreaterThanOrEqualTo(little.objective());
    }
    Designer used = mix.settings.threads(2).build();
    List<ComplexMatrix> other =
        mix.channel.matrices().stream().map(h -> ComplexMatrix.of(h.imag(), h.imag())).toList();
    used.design(Channel.ofSubcarriers(other, mix.channel.antennas()));

    assertThat(used.design(mix.channel).digitals()).as("%s", mix).isEqualTo(alone.digitals());
  }
}
