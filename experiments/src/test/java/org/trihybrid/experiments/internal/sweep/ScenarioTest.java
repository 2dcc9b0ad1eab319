package org.trihybrid.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  @Test
  void listsMixRangesAndGuardedValues() {
    assertThat(Values.expand("10dBm:-5dB:-1dBm, 1W, [1, 2], 1:3, 0.1:0.1:0.3"))
        .containsExactly("10dBm", "5dBm", "0dBm", "1W", "1, 2", "1", "2", "3", "0.1", "0.2", "0.3");
  }

  @Property(seed = "1", tries = 100)
  void aRangeHitsItsEnd(
      @ForAll @IntRange(min = -999, max = 999) int from,
      @ForAll @IntRange(min = 1, max = 99) int step,
      @ForAll @IntRange(max = 50) int steps) {
    BigDecimal to = BigDecimal.valueOf(from + step * steps, 2);
    List<String> values = Values.expand(from + "e-2:" + step + "e-2:" + to);
    assertThat(values).hasSize(steps + 1);
    assertThat(new BigDecimal(values.get(steps))).isEqualByComparingTo(to);
  }

  @Property(seed = "2", tries = 100)
  void shardsShareOutEachTrialOnce(
      @ForAll @IntRange(min = 1, max = 40) int trials,
      @ForAll @IntRange(min = 1, max = 12) int count) {
    LongStream all =
        LongStream.rangeClosed(1, count)
            .mapToObj(index -> new Shard((int) index, count))
            .flatMapToLong(shard -> LongStream.range(0, shard.share(trials)).map(shard::trial));
    assertThat(all.sorted().toArray()).containsExactly(LongStream.range(0, trials).toArray());
  }

  @Test
  void theLastAxisChangesFastest() {
    Scenario scenario =
        Scenario.parse(
            """
            # Two axes
            format = 1
            vary ports = 4, 8
            with points = 40:40:80  # ten a port
            vary array = rcraa, default
            """,
            "text");
    assertThat(scenario.settings(2)).hasToString("{ports=8, points=80, array=rcraa}");
    assertThat(scenario.settings(1)).hasToString("{ports=4, points=40}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'# only a comment'|has no settings",
        "format=1/ports: 4|line 2: 'ports: 4' is not 'name = value'",
        "format=1/threads=2|give --threads once",
        "format=1/vary ports=4\t8|put commas between values",
        "format=1/vary ports=4:0:8|4:0:8"
      })
  void aWrongLineSaysWhatToWrite(String lines, String cause) {
    assertThatThrownBy(() -> Scenario.parse(lines.replace('/', '\n'), "s.txt"))
        .hasMessageContaining(cause);
  }

  @Test
  void anErrorNamesItsLine() {
    assertThatThrownBy(() -> Scenario.parse("ports = 4", "s.txt"))
        .hasMessage("s.txt, line 1: a scenario starts with 'format = 1'");
    assertThatThrownBy(() -> Scenario.parse("format = 2", "s.txt")).hasMessageContaining("newer");
    assertThatThrownBy(() -> Scenario.parse("format=1\nports=4\n\nports=8", "s.txt"))
        .hasMessageContaining("line 4: ports is given twice");
  }
}
