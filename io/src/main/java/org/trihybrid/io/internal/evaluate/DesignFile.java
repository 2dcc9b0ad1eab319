package org.trihybrid.io.internal.evaluate;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.arrays.ArrayFiles;
import org.trihybrid.io.internal.input.PositionFiles;
import org.trihybrid.io.internal.output.Outputs;

/**
 * What a file of designs holds.
 *
 * @param settings each stored flag's name to its value; another solver's file may have none
 * @param coordinates the points that the setting {@code positions} named, if they are stored
 * @param guide the response of a metasurface's guides, likewise
 * @param designs at least one design
 * @param reading how the axes of another solver's precoder were taken, if they were not named
 * @param doubtful whether another order of them fits as well
 */
record DesignFile(
    Map<String, String> settings,
    @Nullable Layout coordinates,
    @Nullable ComplexMatrix guide,
    List<StoredDesign> designs,
    String reading,
    boolean doubtful) {
  /** Creates a file whose axes leave no doubt. */
  DesignFile(
      Map<String, String> settings,
      @Nullable Layout coordinates,
      @Nullable ComplexMatrix guide,
      List<StoredDesign> designs) {
    this(settings, coordinates, guide, designs, "", false);
  }

  /** Reads a file, whose content decides the format, or throws with the path and the cause. */
  static DesignFile read(Path path, PrecoderRequest precoder) throws IOException {
    try {
      if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
        throw new IOException("it is not a regular file");
      }
      boolean arrays = ArrayFiles.recognises(path);
      if (!arrays && !precoder.axes().isEmpty()) {
        throw new IOException(
            "it holds no arrays, whose axes could be named; drop --precoder-axes");
      }
      DesignFile file =
          arrays
              ? ArrayDesignReader.read(path, precoder)
              : JsonDesignReader.read(path, precoder.name());
      if (file.designs.isEmpty()) {
        throw new IOException("it holds no design");
      }
      return file;
    } catch (IOException failure) {
      throw PositionFiles.naming(path, failure);
    }
  }

  /** Refuses a format version that this program does not know. */
  static void checkVersion(double version) throws IOException {
    if (!(version >= 1 && Double.isFinite(version) && version == Math.rint(version))) {
      throw new IOException("its format must be a whole number from 1; write the file again");
    }
    if (version > Outputs.FORMAT) {
      throw new IOException(
          "it has format version "
              + text(version)
              + ", but this trihybrid reads only up to version "
              + Outputs.FORMAT
              + "; use a newer trihybrid");
    }
  }

  /** Returns a number as a flag takes it: a whole number has no decimal point. */
  static String text(double value) {
    return Math.abs(value) < 1e18 && value == Math.rint(value)
        ? new BigDecimal(value).toPlainString()
        : Double.toString(value);
  }
}
