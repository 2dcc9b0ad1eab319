package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ValuesTest {
  private static final ComplexMatrix ONE = ComplexMatrix.of(new double[][] {{1}}, new double[1][1]);

  @Test
  void channelsAreKeysByTheirEntriesAndAntennas() {
    Channel first = Samples.channel(1, 5, 2);
    Channel joined = Channel.ofSubcarriers(first.matrices(), 2);
    assertThat(new HashSet<>(List.of(first, Samples.channel(1, 5, 2), joined))).hasSize(2);
    assertThat(first).hasToString("Channel[5 points, 2 users]");
  }

  @Test
  void aMatrixFromOneArrayEqualsTheOneFromRowsAndIsCheckedAlike() {
    double[] parts = {1, 2, 3, 4, 5, 6, 7, 8};
    ComplexMatrix matrix = ComplexMatrix.ofInterleaved(2, parts);
    parts[5] = Double.NaN;
    assertThat(matrix)
        .isEqualTo(
            ComplexMatrix.of(new double[][] {{1, 3}, {5, 7}}, new double[][] {{2, 4}, {6, 8}}));
    assertThat(matrix)
        .isNotEqualTo(ComplexMatrix.ofInterleaved(4, new double[] {1, 2, 3, 4, 5, 6, 7, 8}));
    assertThatThrownBy(() -> matrix.real(0, 2)).isInstanceOf(ArrayIndexOutOfBoundsException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ComplexMatrix.ofInterleaved(2, parts))
        .withMessageContaining("NaN at row 1, column 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ComplexMatrix.ofInterleaved(3, parts))
        .withMessageContaining("8 numbers");
  }

  @Test
  void subcarriersOfTwoSizesAreRefusedWithBoth() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Channel.ofSubcarriers(List.of(ONE, Samples.channel(1, 5, 2).matrix()), 1))
        .withMessageContainingAll("1 x 1", "5 x 2");
  }

  @Test
  void aDesignPrintsItsPointsAndScores() {
    // An SNR of 3 gives 2 bit/s/Hz.
    Designer.Builder settings = Designer.builder().ports(1).maxPower(3).noisePower(1);
    Channel channel = Channel.ofSubcarriers(List.of(ONE), 1);
    assertThat(settings.build().design(channel).toString())
        .startsWith("points [0], SE 2.0000 bit/s/Hz")
        .endsWith("3.000 W");
    assertThat(settings.minRates(5).build().design(channel).toString()).endsWith("outage");
  }
}
