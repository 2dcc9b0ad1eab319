package org.trihybrid.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() {
    assertThat(Summary.cell("=1+1.npy")).isEqualTo("'=1+1.npy");
    assertThat(Summary.cell(" @a")).isEqualTo("\"' @a\"");
    assertThat(Summary.cell("a,\"b\"\n.npy")).isEqualTo("\"a,\"\"b\"\"\n.npy\"");
    assertThat(Summary.cell("a;=b")).isEqualTo("\"a;=b\"");
    assertThat(Summary.cell(-7L)).isEqualTo("-7");
  }
}
