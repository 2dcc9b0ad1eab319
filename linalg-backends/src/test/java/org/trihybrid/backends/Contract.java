package org.trihybrid.backends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** What {@link LinearAlgebra} promises. Each backend's test inherits it. */
abstract class Contract {
  private static final double TOLERANCE = 1e-11;

  private final String name;
  private final LinearAlgebra algebra;

  Contract(String name) {
    this.name = name;
    algebra = Backends.named(name).open();
  }

  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.of(1, 2, 3, 4, 4, 5, 7, 8, 9, 16, 17, 33);
  }

  @Provide
  Arbitrary<Integer> lengths() {
    return Arbitraries.of(1, 2, 3, 4, 5, 8, 15, 16, 33, 48, 49, 67);
  }

  @Provide
  Arbitrary<Double> scales() {
    return Arbitraries.of(1.0, 1e-12, 1e12, 1e-200, 1e200);
  }

  @Property(seed = "1", tries = 150)
  void productsMatchTheDefinition(
      @ForAll("lengths") int m, @ForAll("lengths") int k, @ForAll("lengths") int n) {
    Random random = new Random(m + 100L * k + 10_000L * n);
    Plain a = Plain.random(m, k, random);
    Plain b = Plain.random(k, n, random);
    Plain expected = a.times(b);
    assertClose(apply(algebra::multiply, a, b, m, n), expected);
    assertClose(apply(algebra::multiplyAdjointLeft, a.adjoint(), b, m, n), expected);
    assertClose(apply(algebra::multiplyAdjointRight, a, b.adjoint(), m, n), expected);
  }

  @Property(seed = "2", tries = 30)
  void oneMatrixCanBeBothFactors(@ForAll("lengths") int m, @ForAll("sizes") int n) {
    Plain a = Plain.random(m, n, new Random(m));
    Matrix both = a.on(algebra);
    Matrix inner = dirty(n, n);
    Matrix outer = dirty(m, m);
    algebra.multiplyAdjointLeft(both, both, inner);
    algebra.multiplyAdjointRight(both, both, outer);
    assertClose(Plain.of(inner), a.adjoint().times(a));
    assertClose(Plain.of(outer), a.times(a.adjoint()));
  }

  @Property(seed = "3", tries = 100)
  void solveRecoversTheSolution(
      @ForAll("lengths") int n, @ForAll("sizes") int columns, @ForAll("scales") double scale) {
    Random random = new Random(n + 100L * columns);
    Plain a = Plain.hermitian(Spectrum.SPREAD.draw(n, random), random).scaled(scale);
    Plain x = Plain.random(n, columns, random);
    assertClose(apply(algebra::solve, a.withJunk(), a.times(x), n, columns), x);
  }

  @Example
  void solveRefusesPivotsThatAreNotPositiveAndThenWorks() {
    Plain ones = Plain.ones(2);
    List<Plain> refused =
        List.of(
            ones,
            Plain.zeros(2, 2),
            Plain.diagonal(-1, 1),
            Plain.diagonal(1, -1e-30),
            Plain.diagonal(Double.NaN, 1),
            Plain.diagonal(1, Double.NaN));
    for (Plain a : refused) {
      assertThatThrownBy(() -> apply(algebra::solve, a, ones, 2, 2))
          .isInstanceOf(ArithmeticException.class);
    }
    assertClose(apply(algebra::solve, Plain.identity(2), ones, 2, 2), ones);
  }

  @Property(seed = "4", tries = 400)
  void eigenRebuildsItsInput(
      @ForAll("sizes") int n,
      @ForAll Spectrum kind,
      @ForAll("scales") double scale,
      @ForAll boolean indefinite,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] spectrum =
        Arrays.stream(kind.draw(n, random)).map(v -> indefinite ? v - 1 : v).toArray();
    checkEigen(Plain.hermitian(spectrum, random), spectrum, scale);
  }

  @Property(seed = "5", tries = 300)
  void polarIsTheNearestUnitary(
      @ForAll("sizes") int n,
      @ForAll Spectrum kind,
      @ForAll("scales") double scale,
      @ForAll long seed) {
    Random random = new Random(seed);
    Plain positive = Plain.hermitian(kind.draw(n, random), random);
    checkPolar(Plain.unitary(n, random), positive, scale);
  }

  @Property(seed = "10", tries = 1000)
  void polarHoldsAtEveryConditionOfFourUsers(@ForAll long seed) {
    Random random = new Random(seed);
    double[] values = {1, 0, 0, 0};
    for (int i = 1; i < 4; i++) {
      values[i] = values[i - 1] * StrictMath.pow(10, -StrictMath.pow(random.nextDouble(), 5) * 9);
    }
    checkPolar(Plain.unitary(4, random), Plain.hermitian(values, random), 1);
  }

  @Property(seed = "6", tries = 100)
  void diagonalMatricesDecompose(@ForAll("sizes") int n, @ForAll Spectrum kind) {
    Random random = new Random(n);
    double[] spectrum = kind.draw(n, random);
    checkEigen(Plain.diagonal(spectrum), spectrum, 1);
    checkPolar(Plain.identity(n), Plain.diagonal(spectrum), 1);
    checkPolar(Plain.unitary(n, random), Plain.diagonal(spectrum), 1);
  }

  @Example
  void zerosOfEitherSignAreEqualEigenvalues() {
    checkEigen(Plain.diagonal(0.0, -0.0), new double[] {0, 0}, 1);
    checkEigen(Plain.diagonal(-0.0, 0.0), new double[] {0, 0}, 1);
    checkEigen(Plain.diagonal(1, 0.0, -0.0, -1, 0.0, -0.0), new double[] {-1, 0, 0, 0, 0, 1}, 1);
  }

  @Property(seed = "11", tries = 40)
  void eigenvaluesAscendAroundZero(@ForAll("sizes") int n, @ForAll long seed) {
    double[] choices = {-1, -1e-300, -0.0, 0.0, 1e-300, 1};
    double[] entries =
        new Random(seed).ints(n, 0, choices.length).mapToDouble(i -> choices[i]).toArray();
    checkEigen(Plain.diagonal(entries), Arrays.stream(entries).sorted().toArray(), 1);
  }

  /** A user who is switched off leaves a row and a column that decay towards zero. */
  @Property(seed = "7", tries = 200)
  void fadingRowsAndColumnsDecompose(@ForAll("sizes") int n, @ForAll long seed) {
    Random random = new Random(seed);
    Plain weights =
        Plain.diagonal(
            random
                .doubles(n)
                .map(u -> u < 0.5 ? 1 : StrictMath.pow(10, 400 * (0.5 - u)))
                .toArray());
    Plain gram = Plain.hermitian(Spectrum.SPREAD.draw(n, random), random);
    Plain faded = weights.times(gram).times(weights);
    checkEigen(faded, 1);
    checkPolar(Plain.unitary(n, random), faded, 1);
  }

  @Property
  void equalEntriesDecompose(@ForAll("lengths") int n) {
    checkEigen(Plain.ones(n), 1);
    checkPolar(Plain.identity(n), Plain.ones(n), 1);
  }

  @Example
  void longColumnsDecompose() {
    Random random = new Random(8);
    for (Spectrum kind : List.of(Spectrum.SPREAD, Spectrum.HALF_RANK)) {
      double[] spectrum = kind.draw(67, random);
      Plain a = Plain.hermitian(spectrum, random);
      checkEigen(a, spectrum, 1);
      checkPolar(Plain.unitary(67, random), a, 1);
    }
  }

  @Example
  void shapesThatDoNotFitAreRefused() {
    Matrix wide = algebra.create(2, 3);
    Matrix two = algebra.create(2, 2);
    Matrix three = algebra.create(3, 3);
    List<ThrowingCallable> calls =
        List.of(
            () -> algebra.create(0, 1),
            () -> algebra.create(1, -1),
            () -> algebra.multiply(wide, two, dirty(2, 2)),
            () -> algebra.multiply(two, wide, dirty(3, 2)),
            () -> algebra.multiplyAdjointLeft(wide, three, dirty(3, 3)),
            () -> algebra.multiplyAdjointLeft(wide, two, dirty(2, 3)),
            () -> algebra.multiplyAdjointRight(wide, two, dirty(2, 2)),
            () -> algebra.multiplyAdjointRight(wide, three, dirty(3, 2)),
            () -> algebra.solve(wide, two, dirty(2, 2)),
            () -> algebra.solve(two, wide, dirty(2, 2)),
            () -> algebra.eigen(two, new double[3], dirty(2, 2)),
            () -> algebra.eigen(two, new double[2], three),
            () -> algebra.polar(wide, dirty(2, 3)),
            () -> algebra.polar(two, three));
    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call));
  }

  @Example
  void newMatricesAreZero() {
    assertThat(Plain.of(algebra.create(3, 5)).sameBits(Plain.zeros(3, 5))).isTrue();
  }

  @Property(seed = "9", tries = 80)
  void resultsDoNotDependOnEarlierCalls(
      @ForAll("sizes") int n, @ForAll Spectrum kind, @ForAll long seed) {
    List<Plain> fresh = everything(Backends.named(name).open(), n, kind, seed);
    everything(algebra, n, kind, seed + 1);
    assertSameBits(everything(algebra, n, kind, seed), fresh);
  }

  @Example
  void threadsWithTheirOwnInstancesAgree() {
    List<Plain> expected = everything(algebra, 17, Spectrum.SPREAD, 10);
    Runnable repeat =
        () -> {
          LinearAlgebra own = Backends.named(name).open();
          for (int round = 0; round < 40; round++) {
            assertSameBits(everything(own, 17, Spectrum.SPREAD, 10), expected);
          }
        };
    CompletableFuture<Void> other = CompletableFuture.runAsync(repeat, r -> new Thread(r).start());
    repeat.run();
    other.join();
  }

  private static List<Plain> everything(LinearAlgebra algebra, int n, Spectrum kind, long seed) {
    Random random = new Random(seed);
    Matrix a = Plain.hermitian(kind.draw(n, random), random).on(algebra);
    Matrix definite = Plain.hermitian(Spectrum.SPREAD.draw(n, random), random).on(algebra);
    Matrix out = algebra.create(n, n);
    double[] values = new double[n];
    List<Runnable> operations =
        List.of(
            () -> algebra.multiply(a, definite, out),
            () -> algebra.multiplyAdjointLeft(a, definite, out),
            () -> algebra.multiplyAdjointRight(a, definite, out),
            () -> algebra.solve(definite, a, out),
            () -> algebra.eigen(a, values, out),
            () -> algebra.polar(a, out));
    List<Plain> results = new ArrayList<>();
    for (Runnable operation : operations) {
      operation.run();
      results.add(Plain.of(out));
    }
    results.add(Plain.diagonal(values));
    return results;
  }

  private void checkEigen(Plain a, double[] spectrum, double scale) {
    assertThat(checkEigen(a, scale)).containsExactly(spectrum, within(TOLERANCE));
  }

  private double[] checkEigen(Plain a, double scale) {
    int n = a.rows();
    Plain given = a.scaled(scale).withJunk();
    Matrix input = given.on(algebra);
    Matrix output = dirty(n, n);
    double[] values = new double[n];
    algebra.eigen(input, values, output);
    Arrays.setAll(values, i -> values[i] / scale);
    Plain vectors = Plain.of(output);
    assertAscending(values);
    assertClose(vectors.adjoint().times(vectors), Plain.identity(n));
    assertClose(vectors.times(Plain.diagonal(values)).times(vectors.adjoint()), a);
    assertUnchanged(input, given);
    return values;
  }

  /** In A = W P the positive factor is unique, also where W is not. */
  private void checkPolar(Plain rotation, Plain positive, double scale) {
    int n = positive.rows();
    Plain a = rotation.times(positive);
    Matrix input = a.scaled(scale).on(algebra);
    Matrix output = dirty(n, n);
    algebra.polar(input, output);
    Plain unitary = Plain.of(output);
    assertClose(unitary.adjoint().times(unitary), Plain.identity(n));
    assertClose(unitary.adjoint().times(a), positive);
    assertUnchanged(input, a.scaled(scale));
  }

  private Plain apply(Operation operation, Plain a, Plain b, int rows, int columns) {
    Matrix first = a.on(algebra);
    Matrix second = b.on(algebra);
    Matrix result = dirty(rows, columns);
    operation.apply(first, second, result);
    assertUnchanged(first, a);
    assertUnchanged(second, b);
    return Plain.of(result);
  }

  private Matrix dirty(int rows, int columns) {
    return Plain.zeros(rows, columns).scaled(Double.NaN).on(algebra);
  }

  /** Compares as numbers, where 0.0 equals -0.0. Which of them comes out depends on the kernel. */
  private static void assertAscending(double[] values) {
    assertThat(Arrays.stream(values).map(value -> value + 0.0).toArray())
        .doesNotContain(Double.NaN)
        .isSorted();
  }

  private static void assertClose(Plain actual, Plain expected) {
    assertThat(actual.distance(expected)).isLessThan(TOLERANCE);
  }

  private static void assertUnchanged(Matrix input, Plain original) {
    assertThat(Plain.of(input).sameBits(original)).as("the input is unchanged").isTrue();
  }

  private static void assertSameBits(List<Plain> actual, List<Plain> expected) {
    for (int i = 0; i < expected.size(); i++) {
      assertThat(actual.get(i).sameBits(expected.get(i))).as("result %d is the same", i).isTrue();
    }
  }

  private interface Operation {
    void apply(Matrix a, Matrix b, Matrix result);
  }
}
