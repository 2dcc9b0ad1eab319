package org.trihybrid.jmhtools.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void aTimeGetsTheUnitThatSuitsIt() {
    assertThat(Numbers.time(0.0012345)).isEqualTo("1.23 ms");
    assertThat(Numbers.time(4.5e-7)).isEqualTo("450 ns");
  }
}
