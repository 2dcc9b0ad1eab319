package org.trihybrid.io.internal.evaluate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.ArrayFiles;
import org.trihybrid.io.internal.arrays.Kind;
import org.trihybrid.io.internal.arrays.Limits;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.arrays.Quotes;
import org.trihybrid.io.internal.arrays.Selection;
import org.trihybrid.io.internal.arrays.Variable;
import org.trihybrid.io.internal.input.GuideFiles;
import org.trihybrid.io.internal.input.PositionFiles;

/**
 * Reads designs from a MAT file (trial last, points from 1) or NumPy's or HDF5 (trial first, from
 * 0).
 */
final class ArrayDesignReader {
  private static final String SETTINGS = "settings";

  private final ArrayFile file;
  private final boolean matlab;

  private final PrecoderRequest request;
  private String reading = "";
  private boolean doubtful;

  private ArrayDesignReader(ArrayFile file, PrecoderRequest request) {
    this.request = request;
    this.file = file;
    matlab = file.isMatlab();
  }

  static DesignFile read(Path path, PrecoderRequest precoder) throws IOException {
    try (ArrayFile file = ArrayFiles.open(path)) {
      return read(file, precoder);
    }
  }

  static DesignFile read(ArrayFile file, PrecoderRequest precoder) throws IOException {
    ArrayDesignReader reader = new ArrayDesignReader(file, precoder);
    double version = file.find("format").isPresent() ? reader.scalar("format") : 1;
    DesignFile.checkVersion(version);
    Map<String, String> settings = reader.settings();
    boolean placed = settings.containsKey("positions") && file.find("coordinates").isPresent();
    boolean guided =
        file.find("elementWeights").isPresent() && file.find(GuideFiles.NAME).isPresent();
    List<StoredDesign> designs = reader.designs(version > 1, precoder.name());
    return new DesignFile(
        settings,
        placed ? PositionFiles.layout(file, "coordinates") : null,
        guided ? GuideFiles.guide(file.numbers(GuideFiles.NAME)) : null,
        designs,
        reader.reading,
        reader.doubtful);
  }

  static List<StoredDesign> single(ArrayFile file) throws IOException {
    return new ArrayDesignReader(file, PrecoderRequest.USUAL).designs(true, null);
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

  /** From version 2 on, a digital precoder has an axis of subcarriers even if it has only three. */
  private List<StoredDesign> designs(boolean paged, @Nullable String named) throws IOException {
    Stack analog = named != null ? null : stack("analog", false, 3);
    Stack digital = named != null ? null : stack("digital", paged, 4);
    // A .npy file's one array can only be the precoder.
    boolean lone = file.variables().size() == 1 && file.find(ArrayFiles.NPY_NAME).isPresent();
    Stack precoder =
        named != null
            ? stack(file.select(named), paged, 4)
            : stack(lone ? ArrayFiles.NPY_NAME : "precoder", paged, 4);
    Stack last = digital == null ? precoder : digital;
    if (last == null) {
      throw new IOException(
          "it holds "
              + ArrayFile.list(file.variables())
              + "; a design is selection, analog and digital, or a fully digital precoder"
              + file.variables().stream()
                  .filter(
                      each ->
                          each.kind().numeric()
                              && each.shape().size() > 1
                              && !each.shape().contains(1))
                  .findFirst()
                  .map(
                      each ->
                          ", which a flag can name, as in --precoder "
                              + Quotes.forShell(each.name()))
                  .orElse(""));
    }
    Stack weights = stack("elementWeights", false, 3);
    Stack delays = stack("delays", false, 3);
    for (Stack other : Arrays.asList(analog, weights, delays)) {
      if (other != null && other.trials != last.trials) {
        throw new IOException(
            other.variable + " and " + last.variable + " differ in trials" + order());
      }
    }
    NumericArray selection = file.find("selection").isPresent() ? file.numbers("selection") : null;
    List<StoredDesign> designs = new ArrayList<>();
    for (int trial = 0; trial < last.trials; trial++) {
      designs.add(
          StoredDesign.of(
                  selection == null ? null : points(selection, trial, last.trials),
                  matlab ? 1 : 0,
                  analog == null ? null : analog.matrix(trial, 0),
                  digital == null ? null : digital.matrices(trial),
                  precoder == null ? null : precoder.matrices(trial))
              .with(
                  weights == null ? null : weights.matrix(trial, 0),
                  delays == null ? null : delays.matrix(trial, 0)));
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

  private @Nullable Stack stack(String name, boolean paged, int mostAxes) throws IOException {
    return file.find(name).isEmpty()
        ? null
        : stack(new Selection(file.variable(name), file.numbers(name), 0), paged, mostAxes);
  }

  /** Only the precoder with the users' columns may have four axes, and names for them. */
  private Stack stack(Selection found, boolean paged, int mostAxes) throws IOException {
    NumericArray array = found.array();
    List<Integer> shape = array.shape();
    if (shape.size() > mostAxes || array.size() == 0) {
      throw new IOException(found.variable() + " must be a matrix, or one a trial" + order());
    }
    Limits.checkHeap(2L * Double.BYTES * array.size());
    if (mostAxes == 4 && !request.axes().isEmpty()) {
      int count = request.axes().size();
      if (count < shape.size() || (count > shape.size() && !matlab)) {
        throw new IOException(
            found.variable()
                + " has "
                + shape.size()
                + " axes, but --precoder-axes names "
                + count);
      }
      return new Stack(found, request.axes());
    }
    List<Integer> outer =
        paged || shape.size() == 4 ? List.of(Stack.PAGE, Stack.TRIAL) : List.of(Stack.TRIAL);
    List<Integer> order = new ArrayList<>(List.of(Stack.ROW, Stack.COLUMN));
    // MATLAB's further axes follow the matrix. NumPy's, and those of cells, come before it.
    for (int axis = 2; axis < shape.size(); axis++) {
      order.add(matlab && found.stacked() == 0 ? axis : 0, outer.get(axis - 2));
    }
    if (mostAxes == 4 && shape.size() > 2 && file.find("format").isEmpty()) {
      reading =
          found.variable()
              + " was read as "
              + order.stream().map(PrecoderRequest.AXES::get).collect(Collectors.joining(","))
              + "; --precoder-axes names another order";
      doubtful = shape.get(0) > 1 && shape.stream().distinct().count() == 1;
    }
    return new Stack(found, order);
  }

  /** A matrix for each subcarrier of each trial. Missing axes have length 1. */
  private static final class Stack {
    private static final int TRIAL = 0;
    private static final int PAGE = 1;
    private static final int ROW = 2;
    private static final int COLUMN = 3;

    private final Variable variable;
    private final NumericArray array;
    private final int[] lengths = {1, 1, 1, 1};
    private final long[] strides = new long[lengths.length];
    private final int trials;

    Stack(Selection found, List<Integer> order) {
      variable = found.variable();
      array = found.array();
      for (int axis = 0; axis < array.shape().size(); axis++) {
        lengths[order.get(axis)] = array.shape().get(axis);
        strides[order.get(axis)] = array.stride(axis);
      }
      trials = lengths[TRIAL];
    }

    List<ComplexMatrix> matrices(int trial) throws IOException {
      List<ComplexMatrix> pages = new ArrayList<>();
      for (int page = 0; page < lengths[PAGE]; page++) {
        pages.add(matrix(trial, page));
      }
      return pages;
    }

    ComplexMatrix matrix(int trial, int page) throws IOException {
      double[][] real = new double[lengths[ROW]][lengths[COLUMN]];
      double[][] imag = new double[lengths[ROW]][lengths[COLUMN]];
      for (int row = 0; row < real.length; row++) {
        for (int column = 0; column < lengths[COLUMN]; column++) {
          long at =
              trial * strides[TRIAL]
                  + page * strides[PAGE]
                  + row * strides[ROW]
                  + column * strides[COLUMN];
          real[row][column] = array.realAt(at);
          imag[row][column] = array.imagAt(at);
        }
      }
      String name = variable.name();
      return StoredDesign.matrix(trials == 1 ? name : name + " of trial " + trial, real, imag);
    }
  }
}
