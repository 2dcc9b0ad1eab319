package org.trihybrid.io.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Setup;

/**
 * One thing that is stored for each design. The three full formats all follow {@link #of}.
 *
 * @param name its key or variable
 * @param kind what its entries are
 * @param axes 0 for a number, 1 for a list, 2 for a matrix and 3 for a matrix a subcarrier
 * @param value reads it from a design, and the number of its trial
 */
record Field(String name, Kind kind, int axes, BiFunction<Design, Integer, Block> value) {
  /** Returns the fields of a job's designs. Those of a setting are there only if it was given. */
  static List<Field> of(Setup setup) {
    List<Field> fields = new ArrayList<>(always(Outputs.format(setup) == 1 ? 2 : 3));
    if (setup.guide() != null) {
      fields.add(
          new Field(
              "elementWeights",
              Kind.COMPLEX,
              2,
              (design, trial) -> Block.of(List.of(design.elementWeights().orElseThrow()))));
    }
    if (setup.settings().delayLines() > 0) {
      fields.add(
          new Field("delays", Kind.REAL, 2, (design, trial) -> Block.ofRows(design.delays())));
    }
    if (setup.settings().has(SettingTable.PORT_POWER)) {
      fields.add(list("portPowers", design -> design.performance().portPowers()));
    }
    if (setup.settings().has(SettingTable.MIN_RATE)) {
      fields.add(number("outage", Kind.FLAG, design -> design.performance().outage() ? 1 : 0));
    }
    if (setup.settings().proves()) {
      fields.add(real("globalBound", design -> design.globalBound().orElseThrow()));
      fields.add(number("proved", Kind.FLAG, design -> design.proved() ? 1 : 0));
    }
    if (setup.settings().isPooled()) {
      fields.add(
          new Field(
              "users",
              Kind.INDEX,
              1,
              (design, trial) ->
                  Block.of(
                      Arrays.stream(setup.channels().drawn(trial)).asDoubleStream().toArray())));
    }
    return fields;
  }

  /** Returns the arrays that hold for all of a job's designs. */
  static List<Shared> shared(Setup setup) {
    double[] noises = setup.settings().noisePowers();
    List<Shared> all = new ArrayList<>();
    all.add(new Shared("noisePower", Kind.REAL, noises.length > 1 ? 1 : 0, Block.of(noises)));
    double[] points = setup.coordinates();
    if (points.length > 0) {
      all.add(new Shared("coordinates", Kind.REAL, 2, new Block(1, points.length / 3, 3, points)));
    }
    ComplexMatrix guide = setup.guide();
    if (guide != null) {
      all.add(new Shared("guide", Kind.COMPLEX, 2, Block.of(List.of(guide))));
    }
    return all;
  }

  /** An array that is stored once in a file. */
  record Shared(String name, Kind kind, int axes, Block block) {
    List<Integer> shape() {
      return List.of(block.rows(), block.columns()).subList(0, axes);
    }
  }

  private static List<Field> always(int digitalAxes) {
    return List.of(
        new Field(
            "selection",
            Kind.INDEX,
            1,
            (design, trial) ->
                Block.of(Arrays.stream(design.selection()).asDoubleStream().toArray())),
        new Field("analog", Kind.COMPLEX, 2, (design, trial) -> Block.of(List.of(design.analog()))),
        new Field(
            "digital", Kind.COMPLEX, digitalAxes, (design, trial) -> Block.of(design.digitals())),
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
  }

  private static Field list(String name, Function<Design, double[]> values) {
    return new Field(name, Kind.REAL, 1, (design, trial) -> Block.of(values.apply(design)));
  }

  private static Field real(String name, ToDoubleFunction<Design> value) {
    return number(name, Kind.REAL, value);
  }

  private static Field number(String name, Kind kind, ToDoubleFunction<Design> value) {
    return new Field(name, kind, 0, (design, trial) -> Block.of(value.applyAsDouble(design)));
  }

  /** What an entry is. An index counts from 0. */
  enum Kind {
    REAL,
    COMPLEX,
    INDEX,
    COUNT,
    FLAG
  }

  /**
   * One design's entries, page by page and row by row. A complex entry is its real and then its
   * imaginary part.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Block(int pages, int rows, int columns, double[] parts) {
    static Block of(double... values) {
      return new Block(1, values.length, 1, values);
    }

    static Block ofRows(double[][] rows) {
      double[] parts = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
      return new Block(1, rows.length, rows[0].length, parts);
    }

    static Block of(List<ComplexMatrix> pages) {
      int rows = pages.get(0).rows();
      int columns = pages.get(0).columns();
      double[] parts = new double[2 * pages.size() * rows * columns];
      int at = 0;
      for (ComplexMatrix matrix : pages) {
        for (int entry = 0; entry < rows * columns; entry++) {
          parts[at++] = matrix.real(entry / columns, entry % columns);
          parts[at++] = matrix.imag(entry / columns, entry % columns);
        }
      }
      return new Block(pages.size(), rows, columns, parts);
    }
  }
}
