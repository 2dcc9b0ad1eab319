package org.trihybrid.io.internal.evaluate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.ArrayFiles;
import org.trihybrid.io.internal.arrays.Kind;
import org.trihybrid.io.internal.arrays.Limits;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.arrays.Variable;
import org.trihybrid.io.internal.input.PositionFiles;

/** Reads designs from a MAT file (trial last, points from 1) or NumPy's (trial first, from 0). */
final class ArrayDesignReader {
  private static final String SETTINGS = "settings";

  private final ArrayFile file;
  private final boolean matlab;

  private ArrayDesignReader(ArrayFile file, boolean matlab) {
    this.file = file;
    this.matlab = matlab;
  }

  static DesignFile read(Path path, boolean matlab) throws IOException {
    try (ArrayFile file = ArrayFiles.open(path)) {
      ArrayDesignReader reader = new ArrayDesignReader(file, matlab);
      if (file.find("format").isPresent()) {
        DesignFile.checkVersion(reader.scalar("format"));
      }
      Map<String, String> settings = reader.settings();
      boolean placed = settings.containsKey("positions") && file.find("coordinates").isPresent();
      return new DesignFile(
          settings, placed ? PositionFiles.layout(file, "coordinates") : null, reader.designs());
    }
  }

  private double scalar(String name) throws IOException {
    NumericArray array = file.numbers(name);
    if (array.size() != 1) {
      throw new IOException(file.variable(name) + " must be one number");
    }
    return array.realAt(0);
  }

  private Map<String, String> settings() throws IOException {
    if (file.find(SETTINGS).filter(found -> found.kind() != Kind.STRUCT).isPresent()) {
      return JsonDesignReader.settings(file.text(SETTINGS));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    for (Variable variable : file.variables()) {
      String name = variable.name();
      if (name.startsWith(SETTINGS + ".")) {
        settings.put(
            name.substring(SETTINGS.length() + 1).replace('_', '-'),
            variable.kind() == Kind.TEXT ? file.text(name) : DesignFile.text(scalar(name)));
      }
    }
    return settings;
  }

  private List<StoredDesign> designs() throws IOException {
    Stack analog = stack("analog");
    Stack digital = stack("digital");
    // A .npy file's one array can only be the precoder.
    boolean lone = file.variables().size() == 1 && file.find(ArrayFiles.NPY_NAME).isPresent();
    Stack precoder = stack(lone ? ArrayFiles.NPY_NAME : "precoder");
    Stack last = digital == null ? precoder : digital;
    if (last == null) {
      throw new IOException(
          "it holds "
              + ArrayFile.list(file.variables())
              + "; a design is selection, analog and digital, or a fully digital precoder");
    }
    if (analog != null && analog.trials != last.trials) {
      throw new IOException(
          file.variable(analog.name)
              + " and "
              + file.variable(last.name)
              + " differ in trials"
              + order());
    }
    NumericArray selection = file.find("selection").isPresent() ? file.numbers("selection") : null;
    List<StoredDesign> designs = new ArrayList<>();
    for (int trial = 0; trial < last.trials; trial++) {
      designs.add(
          StoredDesign.of(
              selection == null ? null : points(selection, trial, last.trials),
              matlab ? 1 : 0,
              analog == null ? null : analog.matrix(trial),
              digital == null ? null : digital.matrix(trial),
              precoder == null ? null : precoder.matrix(trial)));
    }
    return designs;
  }

  /** Reads a trial's own points, or else one vector that all trials share. */
  private double[] points(NumericArray selection, int trial, int trials) throws IOException {
    List<Integer> shape = selection.shape();
    Variable variable = file.variable("selection");
    if (variable.kind() == Kind.LOGICAL || variable.kind() == Kind.COMPLEX) {
      throw new IOException(variable + " must hold each port's point as a whole number");
    }
    if (trials > 1 && shape.size() == 2 && shape.get(matlab ? 1 : 0) == trials) {
      double[] points = new double[shape.get(matlab ? 0 : 1)];
      for (int port = 0; port < points.length; port++) {
        points[port] = matlab ? selection.real(port, trial) : selection.real(trial, port);
      }
      return points;
    }
    if (shape.stream().filter(length -> length > 1).count() > 1) {
      throw new IOException(variable + " does not suit " + trials + " trials" + order());
    }
    return LongStream.range(0, selection.size()).mapToDouble(selection::realAt).toArray();
  }

  private String order() {
    return "; the trial is the " + (matlab ? "last" : "first") + " axis in this format";
  }

  private @Nullable Stack stack(String name) throws IOException {
    if (file.find(name).isEmpty()) {
      return null;
    }
    NumericArray array = file.numbers(name);
    if (array.shape().size() > 3 || array.size() == 0) {
      throw new IOException(file.variable(name) + " must be a matrix, or one a trial" + order());
    }
    Limits.checkHeap(2L * Double.BYTES * array.size());
    return new Stack(name, array, !matlab && array.shape().size() == 3);
  }

  /** A matrix for each trial. Missing axes have length 1. */
  private static final class Stack {
    private final String name;
    private final NumericArray array;
    private final boolean trialFirst;
    private final int trials;

    Stack(String name, NumericArray array, boolean trialFirst) {
      this.name = name;
      this.array = array;
      this.trialFirst = trialFirst;
      trials = length(array, trialFirst ? 0 : 2);
    }

    ComplexMatrix matrix(int trial) throws IOException {
      int rows = length(array, trialFirst ? 1 : 0);
      int columns = length(array, trialFirst ? 2 : 1);
      double[][] real = new double[rows][columns];
      double[][] imag = new double[rows][columns];
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          int[] index =
              trialFirst ? new int[] {trial, row, column} : new int[] {row, column, trial};
          real[row][column] = array.real(index);
          imag[row][column] = array.imag(index);
        }
      }
      return StoredDesign.matrix(trials == 1 ? name : name + " of trial " + trial, real, imag);
    }

    private static int length(NumericArray array, int axis) {
      return axis < array.shape().size() ? array.shape().get(axis) : 1;
    }
  }
}
