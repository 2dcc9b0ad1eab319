package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

  /** One setting, with the mean of the paper's method and of the fast method's prototype. */
  record Reference(
      Objective objective,
      Architecture architecture,
      ArrayType array,
      double paper,
      double prototype) {
    Designer.Builder settings() {
      return Designer.builder().objective(objective).architecture(architecture).array(array);
    }
  }

  static List<Reference> fixedArrays() {
    return List.of(
        new Reference(Objective.SE, Architecture.FD, ArrayType.FPA, 25.1950, 25.5601),
        new Reference(Objective.SE, Architecture.FC, ArrayType.FPA, 24.5860, 25.5423),
        new Reference(Objective.SE, Architecture.PC, ArrayType.FPA, 22.3782, 22.5743),
        new Reference(Objective.EE, Architecture.FD, ArrayType.FPA, 5.49315, 5.60142),
        new Reference(Objective.EE, Architecture.FC, ArrayType.FPA, 6.26069, 6.55830),
        new Reference(Objective.EE, Architecture.PC, ArrayType.FPA, 6.93033, 7.07154));
  }

  static List<Reference> chosenPoints() {
    return List.of(
        new Reference(Objective.SE, Architecture.FD, ArrayType.RCRAA, 29.7288, 30.0040),
        new Reference(Objective.SE, Architecture.FC, ArrayType.RCRAA, 29.4491, 29.9848),
        new Reference(Objective.SE, Architecture.PC, ArrayType.RCRAA, 28.0792, 28.8491),
        new Reference(Objective.EE, Architecture.FD, ArrayType.RCRAA, 6.76015, 6.83183),
        new Reference(Objective.EE, Architecture.FC, ArrayType.RCRAA, 7.84387, 8.02670),
        new Reference(Objective.EE, Architecture.PC, ArrayType.RCRAA, 9.32269, 9.59747));
  }

  @ParameterizedTest
  @MethodSource({"fixedArrays", "chosenPoints"})
  void fastBeatsThePaperAndReachesThePrototype(Reference reference) throws IOException {
    assertThat(Samples.mean(reference.settings(), channels()))
        .isGreaterThan(reference.paper())
        .isGreaterThan(0.998 * reference.prototype());
  }

  @ParameterizedTest
  @MethodSource("fixedArrays")
  void thePapersMethodsMatchOnFixedArrays(Reference reference) throws IOException {
    checkPaper(reference);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("chosenPoints")
  void thePapersMethodsMatchWithTheirSearch(Reference reference) throws IOException {
    checkPaper(reference);
  }

  private static void checkPaper(Reference reference) throws IOException {
    Method method = reference.objective() == Objective.SE ? Method.WMMSE : Method.LDTFP;
    assertThat(Samples.mean(reference.settings().method(method).start(Start.PRINTED), channels()))
        .isCloseTo(reference.paper(), withinPercentage(0.01));
  }
}
