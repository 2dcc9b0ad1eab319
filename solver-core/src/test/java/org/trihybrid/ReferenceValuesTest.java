package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the methods to the means that two independent NumPy programs reached on 40 channels of the
 * paper's model: a reading of the paper, and a plain prototype of the fast method.
 */
class ReferenceValuesTest {
  private static List<Channel> channels() throws IOException {
    try (InputStream file = ReferenceValuesTest.class.getResourceAsStream("channels.npy")) {
      ByteBuffer bytes = ByteBuffer.wrap(file.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
      bytes.position(10 + bytes.getShort(8));
      List<Channel> channels = new ArrayList<>();
      while (bytes.hasRemaining()) {
        double[][] re = new double[80][4];
        double[][] im = new double[80][4];
        for (int at = 0; at < 80 * 4; at++) {
          re[at / 4][at % 4] = bytes.getDouble();
          im[at / 4][at % 4] = bytes.getDouble();
        }
        channels.add(Channel.of(re, im));
      }
      return channels;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SE, FD, FPA, 25.1950, 25.5601",
    "SE, FC, FPA, 24.5860, 25.5423",
    "SE, PC, FPA, 22.3782, 22.5743",
    "EE, FD, FPA, 5.49315, 5.60142",
    "EE, FC, FPA, 6.26069, 6.55830",
    "EE, PC, FPA, 6.93033, 7.07154",
    "SE, FD, RCRAA, 29.7288, 30.0040",
    "SE, FC, RCRAA, 29.4491, 29.9848",
    "SE, PC, RCRAA, 28.0792, 28.8491",
    "EE, FD, RCRAA, 6.76015, 6.83183",
    "EE, FC, RCRAA, 7.84387, 8.02670",
    "EE, PC, RCRAA, 9.32269, 9.59747"
  })
  void meansMatchThePaperAndReachThePrototype(
      Objective objective,
      Architecture architecture,
      ArrayType array,
      double paper,
      double prototype)
      throws IOException {
    Designer.Builder settings =
        Designer.builder().objective(objective).architecture(architecture).array(array);
    assertThat(Samples.mean(settings, channels()))
        .isGreaterThan(paper)
        .isGreaterThan(0.998 * prototype);
    settings.method(objective == Objective.SE ? Method.WMMSE : Method.LDTFP).start(Start.PRINTED);
    assertThat(Samples.mean(settings, channels())).isCloseTo(paper, withinPercentage(0.01));
  }
}
