package org.trihybrid.io.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.files.OutputFiles.Output;

/** Designs for NumPy: the trial is each array's first axis, and nothing is pickled. */
final class NpzDesigns extends SpooledDesigns {
  private static final String MAGIC = (char) 0x93 + "NUMPY\1\0";
  private static final int ALIGNMENT = 64;
  private static final int CHUNK = 1 << 16;

  private final OutputStream stream;
  private final Setup setup;

  NpzDesigns(Output output, Setup setup) {
    super(output.target(), setup);
    stream = output.stream();
    this.setup = setup;
  }

  @Override
  void write(List<Spool> fields) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(stream))) {
      zip.setLevel(Deflater.BEST_SPEED);
      start(zip, "format", "<i8", List.of());
      zip.write(buffer(Long.BYTES).putLong(Outputs.format(setup)).array());
      text(zip, "settings", JsonDesigns.text(setup.stored()));
      for (Field.Shared each : Field.shared(setup)) {
        array(zip, each.name(), each.kind(), each.shape(), each.block().parts());
      }
      for (Spool spool : fields) {
        array(zip, spool);
      }
    }
  }

  private static String type(Field.Kind kind) {
    return switch (kind) {
      case REAL -> "<f8";
      case COMPLEX -> "<c16";
      case INDEX, COUNT -> "<i8";
      case FLAG -> "|b1";
    };
  }

  static void array(
      ZipOutputStream zip, String name, Field.Kind kind, List<Integer> shape, double[] parts)
      throws IOException {
    start(zip, name, type(kind), shape);
    for (int at = 0; at < parts.length; at += Math.min(CHUNK, parts.length - at)) {
      zip.write(
          encode(kind, Arrays.copyOfRange(parts, at, at + Math.min(CHUNK, parts.length - at))));
    }
  }

  static void text(ZipOutputStream zip, String name, String text) throws IOException {
    // NumPy has no type for text without characters, and drops this one.
    int[] characters = (text.isEmpty() ? "\0" : text).codePoints().toArray();
    start(zip, name, "<U" + characters.length, List.of());
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * characters.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(characters);
    zip.write(bytes.array());
  }

  private static void array(ZipOutputStream zip, Spool spool) throws IOException {
    Field field = spool.field();
    start(
        zip,
        field.name(),
        type(field.kind()),
        shape(field.axes(), spool.trials(), spool.pages(), spool.rows(), spool.columns()));
    OutputStream entry = new BufferedOutputStream(zip);
    spool.replay((trial, parts) -> entry.write(encode(field.kind(), parts)));
    entry.flush();
  }

  /** Returns the shape of a field that has these axes beside the trial. */
  static List<Integer> shape(int axes, int trials, int pages, int rows, int columns) {
    return axes == 3
        ? List.of(trials, pages, rows, columns)
        : List.of(trials, rows, columns).subList(0, 1 + axes);
  }

  private static byte[] encode(Field.Kind kind, double[] parts) {
    ByteBuffer bytes =
        ByteBuffer.allocate(parts.length * (kind == Field.Kind.FLAG ? 1 : Long.BYTES));
    bytes.order(ByteOrder.LITTLE_ENDIAN);
    for (double part : parts) {
      switch (kind) {
        case REAL, COMPLEX -> bytes.putDouble(part);
        case INDEX, COUNT -> bytes.putLong((long) part);
        case FLAG -> bytes.put((byte) part);
      }
    }
    return bytes.array();
  }

  /** Starts a member with the header of .npy version 1.0. */
  private static void start(ZipOutputStream zip, String name, String type, List<Integer> shape)
      throws IOException {
    String tuple = shape.stream().map(length -> length + ",").collect(Collectors.joining(" "));
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + tuple + ")}";
    int used = MAGIC.length() + Short.BYTES + header.length() + 1;
    header += " ".repeat(Math.floorMod(-used, ALIGNMENT)) + "\n";
    zip.putNextEntry(new ZipEntry(name + ".npy"));
    zip.write(MAGIC.getBytes(StandardCharsets.ISO_8859_1));
    zip.write(buffer(Short.BYTES).putShort((short) header.length()).array());
    zip.write(header.getBytes(StandardCharsets.ISO_8859_1));
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
