package org.trihybrid.jmhtools.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class PoolTest {
  private static final RowKey KEY = Samples.key("A.b", "n=1");

  @Property(tries = 100, seed = "1")
  void eachForkCountsOnceInAnyOrderAndUnit(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 12) Integer> picks) {
    List<Row> runs =
        picks.stream()
            .map(
                pick ->
                    in(
                        List.of("us/op", "ms/op", "ns/op").get(pick % 3),
                        Samples.row(KEY, 7, 1.1 * (1 + pick / 3))))
            .toList();
    double[] distinct =
        picks.stream().map(pick -> 1 + pick / 3).distinct().mapToDouble(n -> 1.1e-6 * n).toArray();
    Pool pool = Pool.of(runs);
    assertThat(pool.row().time().values()).containsExactly(distinct, within(1e-15));
    assertThat(pool.repeats()).isEqualTo(picks.size() - distinct.length);
  }

  @Test
  void aRunThatGrewAddsOnlyItsNewForks() {
    Row row = Pool.of(List.of(Samples.row(KEY, 7, 1, 2), Samples.row(KEY, 9, 1, 2, 3))).row();
    assertThat(row.primary().values()).containsExactly(1, 2, 3);
    assertThat(row.metric(Row.OBJECTIVE).orElseThrow().values()).containsExactly(7, 7, 9);
  }

  @Test
  void runsWithNoRawDataAreAForkEach() {
    String header = "Benchmark,Mode,Threads,Score,Unit\n";
    List<Row> runs =
        JmhCsv.parse(header + "A.b,thrpt,1,2000,ops/s\n" + header + "A.b,thrpt,1,3,ops/ms\n");
    assertThat(Pool.of(runs).row().primary().values()).containsExactly(2000, 3000);
    assertThatThrownBy(() -> Pool.of(List.of(runs.get(0), Samples.row(KEY, 7, 1), rate())))
        .hasMessageContaining("cannot pool");
  }

  private static Row rate() {
    Row row = Samples.row(KEY, 7, 1);
    return new Row(
        KEY, new Metric("ops/s", 5, List.of(List.of(5.0))), Map.of(), row.machine(), row.json());
  }

  private static Row in(String unit, Row row) {
    return new Row(
        KEY, row.primary().in(unit).orElseThrow(), row.secondary(), row.machine(), row.json());
  }
}
