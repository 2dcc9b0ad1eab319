package org.trihybrid.io.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.files.OutputFiles.Output;
import org.trihybrid.report.internal.files.Scratch;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Struct;

/** Designs for MATLAB and Octave: the trial is each array's last axis, and points count from 1. */
final class MatDesigns extends SpooledDesigns {
  /** A variable of a version 5 file holds under 2 GB, with its header. */
  private static final double MAX_BYTES = Integer.MAX_VALUE - 1024;

  private static final char REPLACEMENT = 0xFFFD;

  private final Output output;
  private final Setup setup;

  private MatDesigns(Output output, Setup setup) {
    super(output.target(), setup);
    this.output = output;
    this.setup = setup;
  }

  /** Returns the sink, unless the precoders are too large for the format. */
  static DesignSink create(Output output, Setup setup) throws IOException {
    double numbers = 2.0 * setup.chains() * setup.channels().trials();
    requireFit("analog", numbers * setup.settings().get(SettingTable.PORTS));
    requireFit("digital", numbers * setup.streams() * setup.channels().subcarriers());
    requireFit(
        "elementWeights",
        setup.guide() == null ? 0 : 2.0 * setup.channels().points() * setup.channels().trials());
    return new MatDesigns(output, setup);
  }

  static void requireFit(String name, double numbers) throws IOException {
    if (numbers * Double.BYTES > MAX_BYTES) {
      throw new IOException(
          name + " would pass the 2 GB that a MAT variable holds; use .npz, or fewer trials");
    }
  }

  @Override
  void write(List<Spool> fields) throws IOException {
    try (FileChannel scratch = Scratch.beside(output.target());
        Sink sink = new PlainSink(output.stream())) {
      BufferAllocator buffers = new MappedBuffers(scratch);
      MatFile file =
          Mat5.newMatFile()
              .addArray("format", Mat5.newScalar(Outputs.format(setup)))
              .addArray("settings", settings(setup.stored()));
      for (Field.Shared each : Field.shared(setup)) {
        file.addArray(each.name(), array(each));
      }
      for (Spool spool : fields) {
        file.addArray(spool.field().name(), array(spool, buffers));
      }
      Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
    } catch (UncheckedIOException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
  }

  private static Matrix array(Field.Shared shared) {
    Field.Block block = shared.block();
    boolean complex = shared.kind() == Field.Kind.COMPLEX;
    int columns = block.columns();
    Matrix matrix =
        complex ? Mat5.newComplex(block.rows(), columns) : Mat5.newMatrix(block.rows(), columns);
    for (int at = 0; at < block.rows() * columns; at++) {
      matrix.setDouble(at / columns, at % columns, block.parts()[complex ? 2 * at : at]);
      if (complex) {
        matrix.setImaginaryDouble(at / columns, at % columns, block.parts()[2 * at + 1]);
      }
    }
    return matrix;
  }

  /** A field's name cannot hold a dash. */
  private static Struct settings(Map<String, Object> settings) {
    Struct struct = Mat5.newStruct();
    settings.forEach((name, value) -> struct.set(name.replace('-', '_'), setting(value)));
    return struct;
  }

  /** A seed that a double would round is kept as text. */
  private static Array setting(Object value) {
    boolean wide = value instanceof Long whole && (whole > 1L << 53 || whole < -(1L << 53));
    return value instanceof Number number && !wide
        ? Mat5.newScalar(number.doubleValue())
        : text(value.toString());
  }

  /** SciPy cannot open a file with a surrogate pair, and Octave cuts UTF-8 text short. */
  static Array text(String text) {
    String basic = text.replaceAll("[^\\x{0}-\\x{FFFF}]", Character.toString(REPLACEMENT));
    boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(basic);
    return Mat5.newString(basic, ascii ? CharEncoding.Utf8 : CharEncoding.Utf16);
  }

  private static Matrix array(Spool spool, BufferAllocator buffers) throws IOException {
    Field field = spool.field();
    boolean complex = field.kind() == Field.Kind.COMPLEX;
    boolean flag = field.kind() == Field.Kind.FLAG;
    int rows = spool.rows();
    int columns = spool.columns();
    int width = complex ? 2 : 1;
    boolean fromOne = field.kind() == Field.Kind.INDEX;
    requireFit(field.name(), (double) width * rows * columns * spool.pages() * spool.trials());
    MatlabType type = flag ? MatlabType.UInt8 : MatlabType.Double;
    Matrix matrix = Mat5.newNumerical(shape(spool), type, flag, complex, buffers);
    spool.replay(
        (trial, parts) -> {
          for (int entry = 0; entry < spool.pages() * rows * columns; entry++) {
            int page = trial * spool.pages() + entry / (rows * columns);
            int index = (page * columns + entry % columns) * rows + entry / columns % rows;
            double real = parts[width * entry];
            matrix.setDouble(index, fromOne ? real + 1 : real);
            if (complex) {
              matrix.setImaginaryDouble(index, parts[width * entry + 1]);
            }
          }
        });
    return matrix;
  }

  /** A last axis of length 1 is kept, so that SciPy too indexes one trial as it does many. */
  private static int[] shape(Spool spool) {
    return switch (spool.field().axes()) {
      case 3 -> new int[] {spool.rows(), spool.columns(), spool.pages(), spool.trials()};
      case 2 -> new int[] {spool.rows(), spool.columns(), spool.trials()};
      default -> new int[] {spool.rows(), spool.trials()};
    };
  }
}
