package org.trihybrid.io.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerTest {
  @ParameterizedTest
  @CsvSource({"30dBm,1", "-60dBm,1e-9", "-10 dBW,0.1", "250mW,0.25", "1e-3W,0.001", "+.5w,0.5"})
  void convertsToWatts(String text, double watts) {
    assertThat(Power.parse(text).watts()).isCloseTo(watts, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"30", "3dB", "1MW", "-1W", "1,5W", "NaNW", "9999dBm", ""})
  void refusesWhatIsNoPower(String text) {
    assertThatThrownBy(() -> Power.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("'" + text + "'");
  }

  @Property(tries = 200, seed = "1")
  void itsTextKeepsEveryBit(@ForAll @IntRange(min = -3000, max = 3000) int tenths) {
    Power power = Power.parse(tenths / 10.0 + "dBm");
    assertThat(Power.parse(power.toString())).isEqualTo(power);
  }
}
