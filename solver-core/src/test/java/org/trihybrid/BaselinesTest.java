package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BaselinesTest {
  private static final List<String> NAMES = List.of("mrt", "zf", "rzf");

  @Property(seed = "1", tries = 60)
  void zeroForcingLeavesNoInterference(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 8) int users,
      @ForAll Architecture architecture) {
    Channel channel =
        Samples.scaled(Samples.channel(seed, 80, users), user -> user == 0 ? 1e-4 : 1);
    Design design = settings("zf", architecture).build().design(channel);
    FieldMatrix<Complex> h = rows(channel, design.selection());
    FieldMatrix<Complex> gains = adjoint(h).multiply(beams(design));
    for (int user = 0; user < users; user++) {
      for (int beam = 0; beam < users; beam++) {
        if (beam != user) {
          assertThat(gains.getEntry(user, beam).abs())
              .isLessThan(1e-9 * gains.getEntry(user, user).abs());
        }
      }
    }
  }

  /** The closed form is in the ports' space, where the solver works in the users'. */
  @Property(seed = "2", tries = 30)
  void regularisedZeroForcingIsItsClosedForm(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int users) {
    Channel channel = Samples.channel(seed, 80, users);
    Design design =
        settings("rzf", Architecture.FD).maxPower(2).noisePower(0.3).build().design(channel);
    FieldMatrix<Complex> h = rows(channel, design.selection());
    FieldMatrix<Complex> shift =
        MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), 8)
            .scalarMultiply(new Complex(users * 0.3 / 2));
    assertBeams(
        design,
        new FieldLUDecomposition<>(h.multiply(adjoint(h)).add(shift)).getSolver().solve(h),
        2);
  }

  @Test
  void maximumRatioSendsTheChannelOnThePapersFirstPoints() {
    Channel channel = Samples.channel(5, 80, 4);
    Design design = settings("mrt", Architecture.FD).build().design(channel);
    assertBeams(design, rows(channel, design.selection()), 1);
    ToDoubleFunction<Integer> strength =
        point ->
            IntStream.range(0, 4)
                .mapToDouble(user -> entry(channel.matrix(), point, user).abs())
                .sum();
    List<Integer> strongest =
        IntStream.range(0, 16)
            .mapToObj(i -> 5 * i)
            .sorted(Comparator.comparingDouble(strength).reversed())
            .limit(8)
            .sorted()
            .toList();
    assertThat(IntStream.of(design.selection()).boxed().toList()).isEqualTo(strongest);
  }

  @Test
  void theAnalogStageHasTheChannelsPhases() {
    Channel channel = Samples.channel(6, 80, 4);
    Design design = settings("rzf", Architecture.FC).build().design(channel);
    for (int port = 0; port < 8; port++) {
      Complex gain = entry(channel.matrix(), design.selection()[port], port % 4);
      assertThat(entry(design.analog(), port, port % 4).subtract(gain.divide(gain.abs())).abs())
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource(Architecture.class)
  void dependentAndSilentUsersGiveValidDesigns(Architecture architecture) {
    for (Channel channel : Samples.awkward(80)) {
      for (String name : NAMES) {
        for (Objective objective : Objective.values()) {
          Designer.Builder settings = settings(name, architecture).objective(objective);
          for (Design design :
              List.of(
                  settings.build().design(channel),
                  settings.phaseBits(1).array(ArrayType.FPA).build().design(channel))) {
            Samples.assertFeasible(design, architecture);
            assertThat(design.performance().objective())
                .isLessThanOrEqualTo(design.upperBound() * (1 + 1e-9) + 1e-12);
          }
        }
      }
    }
  }

  @Property(seed = "3", tries = 5)
  void forEnergyEfficiencyNoOtherPowerIsBetter(@ForAll long seed) {
    Channel channel = Samples.channel(seed, 80, 4);
    double best =
        Samples.objective(settings("zf", Architecture.PC).objective(Objective.EE), channel);
    double scanned =
        IntStream.range(0, 200)
            .mapToDouble(
                step ->
                    settings("zf", Architecture.PC)
                        .maxPower(StrictMath.pow(0.97, step))
                        .build()
                        .design(channel)
                        .performance()
                        .energyEfficiency())
            .max()
            .orElseThrow();
    assertThat(best).isBetween(scanned * (1 - 1e-12), scanned * 1.0001);
  }

  private static void assertBeams(Design design, FieldMatrix<Complex> expected, double power) {
    FieldMatrix<Complex> beams = beams(design);
    int users = expected.getColumnDimension();
    for (int user = 0; user < users; user++) {
      double norm = Math.sqrt(adjoint(expected).multiply(expected).getEntry(user, user).abs());
      for (int port = 0; port < 8; port++) {
        Complex wanted = expected.getEntry(port, user).multiply(Math.sqrt(power / users) / norm);
        assertThat(beams.getEntry(port, user).subtract(wanted).abs()).isCloseTo(0, within(1e-11));
      }
    }
  }

  private static Designer.Builder settings(String name, Architecture architecture) {
    return Designer.builder().solver(Solvers.named(name)).architecture(architecture);
  }

  private static FieldMatrix<Complex> beams(Design design) {
    return whole(design.analog()).multiply(whole(design.digital()));
  }

  private static FieldMatrix<Complex> rows(Channel channel, int[] selection) {
    return whole(channel.matrix())
        .getSubMatrix(selection, IntStream.range(0, channel.users()).toArray());
  }

  private static FieldMatrix<Complex> whole(ComplexMatrix matrix) {
    return build(matrix.rows(), matrix.columns(), (row, column) -> entry(matrix, row, column));
  }

  private static FieldMatrix<Complex> adjoint(FieldMatrix<Complex> matrix) {
    return build(
        matrix.getColumnDimension(),
        matrix.getRowDimension(),
        (row, column) -> matrix.getEntry(column, row).conjugate());
  }

  private static FieldMatrix<Complex> build(
      int rows, int columns, BiFunction<Integer, Integer, Complex> value) {
    Complex[][] entries = new Complex[rows][columns];
    IntStream.range(0, rows)
        .forEach(row -> Arrays.setAll(entries[row], column -> value.apply(row, column)));
    return MatrixUtils.createFieldMatrix(entries);
  }

  private static Complex entry(ComplexMatrix matrix, int row, int column) {
    return new Complex(matrix.real(row, column), matrix.imag(row, column));
  }
}
