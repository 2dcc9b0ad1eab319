package org.trihybrid.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() {
    assertThat(Csv.cell("=1+1.npy")).isEqualTo("'=1+1.npy");
    assertThat(Csv.cell(" @a")).isEqualTo("\"' @a\"");
    assertThat(Csv.cell("a,\"b\"\n.npy")).isEqualTo("\"a,\"\"b\"\"\n.npy\"");
    assertThat(Csv.cell("a;=b")).isEqualTo("\"a;=b\"");
    assertThat(Csv.cell(-7L)).isEqualTo("-7");
    assertThat(Csv.cell("-1.5E-3")).isEqualTo("-1.5E-3");
    assertThat(Csv.cell("-1+1")).isEqualTo("'-1+1");
  }
}
