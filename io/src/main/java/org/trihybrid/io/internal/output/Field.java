package org.trihybrid.io.internal.output;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;

/**
 * One thing that is stored for each design. The three full formats all follow {@link #ALL}.
 *
 * @param name its key or variable
 * @param kind what its entries are
 * @param axes 0 for a number, 1 for a list and 2 for a matrix
 * @param value reads it from a design
 */
record Field(String name, Kind kind, int axes, Function<Design, Block> value) {
  static final List<Field> ALL =
      List.of(
          new Field(
              "selection",
              Kind.INDEX,
              1,
              design -> Block.of(Arrays.stream(design.selection()).asDoubleStream().toArray())),
          new Field("analog", Kind.COMPLEX, 2, design -> Block.of(design.analog())),
          new Field("digital", Kind.COMPLEX, 2, design -> Block.of(design.digital())),
          list("sinr", design -> design.performance().sinr()),
          list("rates", design -> design.performance().rates()),
          real("spectralEfficiency", design -> design.performance().spectralEfficiency()),
          real("energyEfficiency", design -> design.performance().energyEfficiency()),
          real("transmitPower", design -> design.performance().transmitPower()),
          real("objective", design -> design.performance().objective()),
          real("upperBound", Design::upperBound),
          number("iterations", Kind.COUNT, design -> (double) design.iterations()),
          number("converged", Kind.FLAG, design -> design.converged() ? 1 : 0),
          real("seconds", Design::seconds),
          list("history", Design::history),
          list("searchHistory", Design::searchHistory));

  private static Field list(String name, Function<Design, double[]> values) {
    return new Field(name, Kind.REAL, 1, design -> Block.of(values.apply(design)));
  }

  private static Field real(String name, ToDoubleFunction<Design> value) {
    return number(name, Kind.REAL, value);
  }

  private static Field number(String name, Kind kind, ToDoubleFunction<Design> value) {
    return new Field(name, kind, 0, design -> Block.of(value.applyAsDouble(design)));
  }

  /** What an entry is. An index counts from 0. */
  enum Kind {
    REAL,
    COMPLEX,
    INDEX,
    COUNT,
    FLAG
  }

  /** One design's entries, row by row. A complex entry is its real and then its imaginary part. */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(int rows, int columns, double[] parts) {
    static Block of(double... values) {
      return new Block(values.length, 1, values);
    }

    static Block of(ComplexMatrix matrix) {
      double[] parts = new double[2 * matrix.rows() * matrix.columns()];
      int at = 0;
      for (int row = 0; row < matrix.rows(); row++) {
        for (int column = 0; column < matrix.columns(); column++) {
          parts[at++] = matrix.real(row, column);
          parts[at++] = matrix.imag(row, column);
        }
      }
      return new Block(matrix.rows(), matrix.columns(), parts);
    }
  }
}
