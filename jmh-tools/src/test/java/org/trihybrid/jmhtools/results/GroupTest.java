package org.trihybrid.jmhtools.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupTest {
  @ParameterizedTest
  @CsvSource({
    "thrpt, 2, 30, read=20 write=10, read write",
    "thrpt, 4, 30, offer=20 poll=10 offersMade=12 offersFailed=8, offer poll",
    "thrpt, 1, 30, hits=20 misses=10, ''",
    "thrpt, 2, 30, bytes=3000 lines=60, ''",
    "avgt, 2, 15, read=20 write=10 retries=400, read write",
    "avgt, 4, 17.5, read=20 write=10, read write",
    "avgt, 2, 15, hits=20 misses=60, ''",
    "sample, 2, 12, read=20 write=10 p0.50=11 read:p0.99=13, read write",
    "sample, 2, 12, p0.00=10 p1.00=14, ''"
  })
  void tellsMembersFromCountersAndPercentiles(
      String mode, int threads, double score, String metrics, String members) {
    String line =
        "A.b%s," + mode + "," + threads + ",%s," + (mode.equals("thrpt") ? "ops/s" : "s/op") + "\n";
    StringBuilder csv =
        new StringBuilder("Benchmark,Mode,Threads,Score,Unit\n" + line.formatted("", score));
    for (String metric : metrics.split(" ")) {
      csv.append(line.formatted((Object[]) (":" + metric).split("=")));
    }
    assertThat(String.join(" ", Group.members(JmhCsv.parse(csv.toString()).get(0))))
        .isEqualTo(members);
  }
}
