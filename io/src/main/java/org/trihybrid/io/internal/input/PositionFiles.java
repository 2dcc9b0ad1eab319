package org.trihybrid.io.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.ArrayFiles;
import org.trihybrid.io.internal.arrays.InputFile;
import org.trihybrid.io.internal.arrays.Kind;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.arrays.Selection;
import org.trihybrid.io.internal.arrays.Variable;
import org.trihybrid.io.internal.input.text.PositionReader;
import org.trihybrid.io.internal.input.text.Unit;
import org.trihybrid.report.internal.files.FileErrors;

/** Opens a file with a row for each point. Its content, not its name, decides the format. */
public final class PositionFiles {
  private PositionFiles() {}

  /** Returns the file's coordinates as they stand, or throws with the path and the cause. */
  public static Layout read(Path path, @Nullable String variable, Unit unit, Consumer<String> notes)
      throws IOException {
    try (InputFile input = InputFile.open(path)) {
      if (!ArrayFiles.recognises(input.content())) {
        if (variable != null) {
          throw new IOException("it is text, which has no variables; drop --position-variable");
        }
        return layout(
            PositionReader.read(
                input.content(), unit, note -> notes.accept("in " + path + ", " + note)));
      }
      try (ArrayFile file = ArrayFiles.open(input)) {
        String advice = "the points alone, or name their array with --position-variable";
        String name = variable == null ? choose(file, "positions", advice) : variable;
        unit.requireIn(name);
        return layout(file, name);
      }
    } catch (IOException failure) {
      throw naming(path, failure);
    }
  }

  /** Returns a failure that names the file, as those of the array readers do already. */
  public static IOException naming(Path path, IOException failure) {
    boolean named = String.valueOf(failure.getMessage()).startsWith("cannot read " + path);
    return named ? failure : FileErrors.cannot("read", path, failure);
  }

  /** Returns the layout that a variable holds: points x coordinates, or a vector of x. */
  public static Layout layout(ArrayFile file, String name) throws IOException {
    Selection selection = file.select(name);
    Variable variable = selection.variable();
    NumericArray array = selection.array();
    List<Integer> shape = array.shape();
    if (variable.kind() == Kind.COMPLEX || shape.size() > 2 || array.size() == 0) {
      throw new IOException(variable + " is not positions; save real numbers, a row a point");
    }
    boolean vector = shape.size() < 2 || (shape.get(0) == 1 && shape.get(1) > 3);
    int width = vector ? 1 : shape.get(1);
    if (width > 3) {
      throw new IOException(
          variable + " has more columns than x, y and z; transpose it, to a row a point");
    }
    PositionReader.checkCount(array.size() / width);
    double[][] points = new double[(int) (array.size() / width)][width];
    for (int point = 0; point < points.length; point++) {
      for (int axis = 0; axis < width; axis++) {
        points[point][axis] = vector ? array.realAt(point) : array.real(point, axis);
      }
    }
    return layout(points);
  }

  /** Returns the layout of these coordinates, which came from a file. */
  public static Layout layout(double[][] points) throws IOException {
    try {
      return Layout.of(points);
    } catch (IllegalArgumentException fault) {
      throw new IOException(fault.getMessage(), fault);
    }
  }

  /** Returns the array of this name, or else the only one; or says what to save. */
  static String choose(ArrayFile file, String name, String advice) throws IOException {
    if (file.find(name).isPresent()) {
      return name;
    }
    List<Variable> fitting = file.variables().stream().filter(Variables::fits).toList();
    if (fitting.size() != 1) {
      throw new IOException("it holds " + ArrayFile.list(file.variables()) + "; save " + advice);
    }
    return fitting.get(0).name();
  }
}
