package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

/** Richer hardware and looser limits never give a worse design, and no outage is false. */
@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class OrderingsTest {
  /** What two searches may differ by, where no construction ties them together. */
  private static final double LUCK = 0.02;

  /** A random problem at 6 ports, on a plain, weak, unequal or alike channel. */
  private static final class Trial {
    final Channel channel;
    final double floor;
    final double limit;
    final int objective;
    final Architecture hybrid;
    final ArrayType array;

    Trial(long seed, int antennas, boolean efficiencyToo) {
      SplittableRandom random = new SplittableRandom(seed);
      objective = random.nextInt(efficiencyToo ? 4 : 3);
      hybrid = random.nextBoolean() ? Architecture.FC : Architecture.PC;
      array = random.nextBoolean() ? ArrayType.FPA : ArrayType.RCRAA;
      int kind = antennas > 1 ? 0 : random.nextInt(4);
      Channel plain =
          ChannelModel.salehValenzuela(Layout.line(60, 0.1), 3, 4)
              .withUserAntennas(antennas)
              .channel(random.nextLong(), 0);
      channel =
          switch (kind) {
            case 0 -> plain;
            case 1 -> Samples.scaled(plain, user -> 0.1);
            case 2 -> Samples.scaled(plain, user -> StrictMath.pow(0.3, user));
            default -> Samples.alike(plain);
          };
      floor = new double[] {4, 0.5, 1, 1.5}[kind];
      limit = new double[] {0.2, 0.2, 0.05, 0.03}[objective];
    }

    Designer.Builder settings() {
      Designer.Builder settings =
          Designer.builder().ports(6).architecture(hybrid).array(array).threads(1);
      return switch (objective) {
        case 0 -> settings;
        case 1 -> settings.maximiseLeastRate();
        case 2 -> settings.minimisePower().minRates(floor);
        default -> settings.objective(Objective.EE);
      };
    }

    double solve(UnaryOperator<Designer.Builder> change) {
      Performance result = change.apply(settings()).build().design(channel).performance();
      return result.outage() ? Double.NEGATIVE_INFINITY : result.objective();
    }

    /** Holds each of these changes to be no worse than the next. */
    @SafeVarargs
    final void assertFalling(double slack, UnaryOperator<Designer.Builder>... changes) {
      double richer = solve(changes[0]);
      for (int i = 1; i < changes.length; i++) {
        double poorer = solve(changes[i]);
        assertThat(richer)
            .as("step %d", i)
            .isGreaterThanOrEqualTo(poorer - slack * Math.abs(poorer));
        richer = poorer;
      }
    }
  }

  @Property(seed = "1")
  void moreWiresAndMoreChains(@ForAll long seed) {
    new Trial(seed, 1, false)
        .assertFalling(
            LUCK,
            s -> s.architecture(Architecture.FD),
            s -> s.architecture(Architecture.FC).chains(4),
            s -> s.architecture(Architecture.FC),
            s -> s.architecture(Architecture.PC));
  }

  @Property(seed = "2")
  void aChainAPortIsAFullyDigitalArrayAtAnyResolution(@ForAll long seed, @ForAll boolean oneBit) {
    Trial trial = new Trial(seed, 1, false);

    double hybrid = trial.solve(s -> (oneBit ? s.phaseBits(1) : s).chains(6));

    assertThat(hybrid)
        .isCloseTo(trial.solve(s -> s.architecture(Architecture.FD)), withinPercentage(1e-7));
  }

  @Property(seed = "3")
  void morePhaseBits(@ForAll long seed) {
    new Trial(seed, 1, true)
        .assertFalling(LUCK, s -> s, s -> s.phaseBits(6), s -> s.phaseBits(4), s -> s.phaseBits(2));
  }

  @Property(seed = "4")
  void morePowerAndLooserPortLimits(@ForAll long seed) {
    Trial trial = new Trial(seed, 1, true);
    trial.assertFalling(
        LUCK,
        s -> s.maxPower(1.25),
        s -> s,
        s -> s.portPower(2 * trial.limit),
        s -> s.portPower(trial.limit));
  }

  @Property(seed = "5")
  void aLowerMinimumRate(@ForAll long seed) {
    Trial trial = new Trial(seed, 1, true);
    trial.assertFalling(
        LUCK,
        s -> trial.objective == 2 ? s.minRates(trial.floor / 4) : s,
        s -> s.minRates(trial.floor / 2),
        s -> s.minRates(trial.floor));
  }

  @Property(seed = "6", tries = 12)
  void moreStreamsOnTheSameChains(@ForAll long seed) {
    new Trial(seed, 2, true).assertFalling(1e-9, s -> s.chains(3).streams(2), s -> s.chains(3));
  }

  @Property(seed = "7")
  void aDemandThatTheDesignMeetsAnywayChangesNothing(@ForAll long seed) {
    Trial trial = new Trial(seed, 1, true);
    Performance free = trial.settings().build().design(trial.channel).performance();
    double peak = Arrays.stream(free.portPowers()).max().orElseThrow();

    double limited = trial.solve(s -> s.portPower(Math.max(1.0 / 6, 1.001 * peak)));

    assertThat(limited)
        .isGreaterThanOrEqualTo(
            free.outage()
                ? Double.NEGATIVE_INFINITY
                : free.objective() - 1e-9 * Math.abs(free.objective()));
  }

  @Property(seed = "9")
  void aChannelThatHasVanishedIsAnOutage(
      @ForAll Architecture architecture, @ForAll @IntRange(min = 1, max = 9) int step) {
    Channel faint =
        Samples.scaled(Samples.channel(1, 50, 1 + step % 3), user -> StrictMath.pow(1e-40, step));
    Designer designer =
        Designer.builder().architecture(architecture).ports(5).minimisePower().minRates(1).build();

    assertThat(designer.design(faint).performance().outage()).isTrue();
  }

  @Property(seed = "8")
  void aRateThatMaxMinReachesIsNoOutageAndAHigherOneIsSharedEqually(
      @ForAll long seed, @ForAll boolean limited, @ForAll boolean rounded) {
    Trial trial = new Trial(seed, 1, true);
    UnaryOperator<Designer.Builder> hardware =
        s -> (rounded ? s.phaseBits(2) : s).portPower(limited ? 1.0 / 6 : 10);
    double reached = trial.solve(s -> hardware.apply(s).maximiseLeastRate().minRates());

    double met = trial.solve(s -> hardware.apply(s).minRates(0.9999 * reached));
    Performance nearest =
        hardware
            .apply(trial.settings())
            .minRates(2 * reached)
            .build()
            .design(trial.channel)
            .performance();

    assertThat(met).isFinite();
    assertThat(nearest.outage()).isTrue();
    for (double rate : nearest.rates()) {
      assertThat(rate)
          .isGreaterThan(reached * (1 - 1e-6))
          .isCloseTo(nearest.rates()[0], withinPercentage(0.01));
    }
  }
}
