package org.trihybrid.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class IntervalTest {
  @Test
  void theQuantileIsStudents() {
    assertThat(Interval.student(4, Interval.RISK)).isCloseTo(2.776445105, within(1e-8));
    assertThat(Interval.around(3, Interval.student(0, Interval.RISK)).margin()).isNaN();
  }
}
