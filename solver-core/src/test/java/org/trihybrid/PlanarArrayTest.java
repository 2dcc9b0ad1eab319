package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.trihybrid.internal.model.Geometry;

class PlanarArrayTest {
  private static Channel channel(Layout layout, int users, long seed) {
    return ChannelModel.salehValenzuela(layout, users, 4).channel(seed, 0);
  }

  private static double distance(Layout layout, int a, int b) {
    return Math.hypot(
        Math.hypot(layout.x(a) - layout.x(b), layout.y(a) - layout.y(b)),
        layout.z(a) - layout.z(b));
  }

  private static void assertApart(Layout layout, Design design, double least) {
    int[] points = design.selection();
    for (int a = 0; a < points.length; a++) {
      for (int b = 0; b < a; b++) {
        assertThat(distance(layout, points[a], points[b])).isGreaterThan(least - 1e-9);
      }
    }
  }

  private static Layout scattered(int points, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Layout.of(
        IntStream.range(0, points)
            .mapToObj(i -> random.doubles(3, 0, 1.2).toArray())
            .toArray(double[][]::new));
  }

  @Property(tries = 100, seed = "1")
  void conflictsAreExactlyThePairsThatAreTooClose(
      @ForAll @IntRange(min = 1, max = 9) int rows,
      @ForAll @IntRange(min = 1, max = 9) int columns,
      @ForAll @IntRange(max = 30) int twentieths,
      @ForAll boolean regular) {
    Layout layout =
        regular ? Layout.grid(rows, columns, 0.1) : scattered(rows * columns, twentieths);
    Geometry geometry = layout.geometry(twentieths * 0.05);
    for (int a = 0; a < layout.points(); a++) {
      for (int b = 0; b < layout.points(); b++) {
        assertThat(geometry.tooClose(a, b))
            .isEqualTo(a == b || distance(layout, a, b) < twentieths * 0.05 - 1e-8);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodKeepsTheDistances(Method method) {
    for (Layout layout : List.of(Layout.grid(6, 7, 0.1), scattered(20, 1))) {
      for (Architecture architecture : Architecture.values()) {
        for (ArrayType array : ArrayType.values()) {
          Designer designer =
              Designer.builder()
                  .method(method)
                  .objective(method == Method.WMMSE ? Objective.SE : Objective.EE)
                  .architecture(architecture)
                  .array(array)
                  .layout(layout)
                  .minDistance(0.45)
                  .ports(3)
                  .build();
          assertApart(layout, designer.design(channel(layout, 2, 3)), 0.45);
        }
      }
    }
  }

  @Test
  void aGridOfOneRowAndItsListedPointsAreTheLine() {
    Channel line = channel(Layout.line(80, 0.1), 4, 5);
    Design expected = Designer.builder().build().design(line);
    Layout listed =
        Layout.of(
            IntStream.range(0, 80).mapToObj(i -> new double[] {0.1 * i}).toArray(double[][]::new));
    for (Layout layout : List.of(Layout.grid(1, 80, 0.1), listed)) {
      assertThat(channel(layout, 4, 5)).isEqualTo(line);
      Design design = Designer.builder().layout(layout).build().design(line);
      assertThat(design.selection()).isEqualTo(expected.selection());
      assertThat(design.digital()).isEqualTo(expected.digital());
    }
  }

  @Test
  void theFixedArrayIsTheHalfWavelengthGrid() {
    Layout layout = Layout.grid(20, 20, 0.1);
    assertThat(
            Designer.builder()
                .layout(layout)
                .array(ArrayType.FPA)
                .build()
                .design(channel(layout, 4, 1))
                .selection())
        .containsExactly(0, 5, 10, 15, 100, 105, 110, 115);
  }

  @Test
  void movablePortsPackTighterThanTheGridAndTheRefusalCountsThem() {
    Layout layout = Layout.grid(20, 20, 0.1);
    Designer.Builder settings = Designer.builder().layout(layout).ports(20);
    assertApart(layout, settings.build().design(channel(layout, 4, 1)), 0.5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.array(ArrayType.FPA).build().check(400, 4))
        .withMessageContaining("only 16 could be placed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.array(ArrayType.RCRAA).ports(40).build().check(400, 4))
        .withMessageMatching("40 ports do not fit: only 2\\d could be placed.*");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> settings.ports(8).method(Method.EXHAUSTIVE).build().check(400, 4))
        .withMessageMatching(".*about \\d.\\de\\+1\\d selections.*");
  }

  @Test
  void aPathsPhaseFollowsBothAngles() {
    Layout layout = Layout.of(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    double azimuth = Math.toRadians(30);
    double elevation = Math.toRadians(60);
    assertThat(layout.phase(0, azimuth, elevation)).isCloseTo(Math.PI / 2, within(1e-12));
    assertThat(layout.phase(1, azimuth, elevation))
        .isCloseTo(Math.PI * Math.sqrt(3), within(1e-12));
    assertThat(layout.phase(2, azimuth, elevation))
        .isCloseTo(Math.PI * Math.sqrt(3) / 2, within(1e-12));
    ComplexMatrix column = channel(Layout.grid(2, 1, 0.5), 1, 1).matrix();
    assertThat(column.real(0, 0)).isNotEqualTo(column.real(1, 0));
  }
}
