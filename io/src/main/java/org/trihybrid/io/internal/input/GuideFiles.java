package org.trihybrid.io.internal.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.ArrayFiles;
import org.trihybrid.io.internal.arrays.InputFile;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.arrays.Variable;
import org.trihybrid.io.internal.input.text.PathRequest;
import org.trihybrid.io.internal.input.text.TextContent;
import org.trihybrid.io.internal.input.text.TextMatrix;

/** Opens a file with the response of a metasurface's guides, in any format of a channel. */
public final class GuideFiles {
  /** The name of the array, in a file that has several. */
  public static final String NAME = "guide";

  /** The most points of a layout. */
  private static final int MAX_VALUES = 1 << 17;

  private GuideFiles() {}

  /** Returns the file's values, or throws with the path and the cause. */
  public static ComplexMatrix read(Path path, Consumer<String> doubts) throws IOException {
    try (InputFile input = InputFile.open(path)) {
      if (ArrayFiles.recognises(input.content())) {
        try (ArrayFile file = ArrayFiles.open(input)) {
          return guide(file.numbers(choose(file)));
        }
      }
      TextContent text = TextContent.read(input.content(), PathRequest.of(null, false, false));
      if (!(text instanceof TextMatrix matrix)) {
        throw new IOException("it is a path list, and no guide; save a row of values a port");
      }
      text.doubts().forEach(doubt -> doubts.accept("in " + path + ", " + doubt));
      return guide(matrix.array());
    } catch (IOException failure) {
      throw PositionFiles.naming(path, failure);
    }
  }

  /** Returns an array as a matrix, and a vector as its one row. */
  public static ComplexMatrix guide(NumericArray array) throws IOException {
    List<Integer> shape = array.shape();
    if (shape.size() > 2 || array.size() == 0 || array.size() > MAX_VALUES) {
      throw new IOException(
          "a guide is a value for each element of one port, or a row of them for each port, but this"
              + " array is "
              + Variable.format(shape));
    }
    boolean vector = shape.size() < 2;
    double[][] re =
        new double[vector ? 1 : shape.get(0)][vector ? (int) array.size() : shape.get(1)];
    double[][] im = new double[re.length][re[0].length];
    for (int row = 0; row < re.length; row++) {
      for (int l = 0; l < re[row].length; l++) {
        re[row][l] = vector ? array.realAt(l) : array.real(row, l);
        im[row][l] = vector ? array.imagAt(l) : array.imag(row, l);
      }
    }
    try {
      return ComplexMatrix.of(re, im);
    } catch (IllegalArgumentException fault) {
      throw new IOException("in the guide, " + fault.getMessage(), fault);
    }
  }

  /** A guide of one element is a lone number, which would be passed over beside other arrays. */
  private static String choose(ArrayFile file) throws IOException {
    return file.variables().size() == 1
        ? file.variables().get(0).name()
        : PositionFiles.choose(file, NAME, "the guide alone, or name it guide");
  }
}
