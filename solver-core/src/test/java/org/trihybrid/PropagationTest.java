package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The near field, the element pattern and the line of sight, against their closed forms. */
class PropagationTest {
  private static final Layout PANEL = Layout.grid(3, 5, 0.7);

  private static Channel render(Ray ray, Band band, Propagation waves) {
    return ChannelModel.render(PANEL, band, 1, List.of(List.of(ray)), waves);
  }

  @Property(tries = 30, seed = "1")
  void aSphericalWaveFollowsEachPointsDistance(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double azimuth = random.nextDouble(-1.5, 1.5);
    double elevation = random.nextDouble(-1.5, 1.5);
    double range = random.nextDouble(5, 100);
    Channel channel =
        render(
            new Ray(2, 0.3, azimuth, elevation, 0, 0),
            new Band(2, 10e9, 4e9),
            Propagation.farField().withDistances(range));
    for (int at = 0; at < 2 * PANEL.points(); at++) {
      int point = at / 2;
      double distance =
          Math.hypot(
              range * StrictMath.cos(elevation) * StrictMath.cos(azimuth),
              Math.hypot(
                  range * StrictMath.cos(elevation) * StrictMath.sin(azimuth) - PANEL.x(point),
                  range * StrictMath.sin(elevation) - PANEL.y(point)));
      double frequency = at % 2 == 0 ? 0.9 : 1.1;
      Complex wanted =
          Complex.turn(0.3 + 2 * Math.PI * frequency * (range - distance))
              .times(2 * range / distance);
      assertThat(channel.matrices().get(at % 2).real(point, 0))
          .isCloseTo(wanted.re(), within(1e-10));
      assertThat(channel.matrices().get(at % 2).imag(point, 0))
          .isCloseTo(wanted.im(), within(1e-10));
    }
  }

  @Test
  void theNearFieldTendsToTheFarOne() {
    ChannelModel model = ChannelModel.salehValenzuela(PANEL, 2, 4);
    ComplexMatrix far = model.channel(1, 0).matrix();
    for (double range = 1e3; range <= 1e13; range *= 100) {
      ComplexMatrix near =
          model.withPropagation(Propagation.farField().withDistances(range)).channel(1, 0).matrix();
      double apart =
          Math.hypot(near.real(14, 1) - far.real(14, 1), near.imag(14, 1) - far.imag(14, 1));
      assertThat(apart * range).isBetween(0.1, 100.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 8",
    "32.5, 0, 5",
    "0, -32.5, 5",
    "65, 65, -16",
    "327.5, 0, 5",
    "120, 0, -22",
    "90, 80, -22"
  })
  void theSectorHasItsStatedGain(double azimuth, double elevation, double decibels) {
    Ray ray = new Ray(1, 0, Math.toRadians(azimuth), Math.toRadians(elevation), 0, 0);
    ComplexMatrix h = render(ray, Band.NARROW, Propagation.farField().withSectorPattern()).matrix();
    assertThat(20 * StrictMath.log10(Math.hypot(h.real(7, 0), h.imag(7, 0))))
        .isCloseTo(decibels, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"0", "1", "10", "1e9"})
  void aRicianEntryHasTheMomentsOfItsFactor(double factor) {
    ChannelModel model =
        ChannelModel.salehValenzuela(Layout.line(2, 0.5), 1, 3).withRicianFactor(factor);
    int trials = 20_000;
    double second = 0;
    double fourth = 0;
    for (int trial = 0; trial < trials; trial++) {
      ComplexMatrix h = model.channel(1, trial).matrix();
      double power = h.real(1, 0) * h.real(1, 0) + h.imag(1, 0) * h.imag(1, 0);
      second += power / trials;
      fourth += power * power / trials;
    }
    assertThat(second).isCloseTo(1, within(0.025));
    double moment = (2 + 4 * factor + factor * factor) / ((1 + factor) * (1 + factor));
    assertThat(fourth / moment).isCloseTo(1, within(0.05));
  }

  @Test
  void refusesWhatMakesNoChannel() {
    ChannelModel model = ChannelModel.salehValenzuela(PANEL, 3, 4);
    assertThatIllegalArgumentException().isThrownBy(() -> model.withRicianFactor(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> Propagation.farField().withDistances(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> model.withPropagation(Propagation.farField().withDistances(9, 9)))
        .withMessageContaining("2 distances for 3 users");
  }
}
