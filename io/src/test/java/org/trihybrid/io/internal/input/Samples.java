package org.trihybrid.io.internal.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.trihybrid.Band;
import org.trihybrid.Layout;
import org.trihybrid.Propagation;

/** Makes and opens the files of the readers' tests. */
final class Samples {
  private Samples() {}

  static byte[] resource(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("/channels/" + name)) {
      return in.readAllBytes();
    }
  }

  static ChannelSource open(byte[] bytes, String variable, String axes) throws IOException {
    Path file = Files.createTempFile("channel", ".bin");
    try {
      return ChannelFiles.open(
          Files.write(file, bytes),
          new ChannelRequest(
              variable,
              axes,
              null,
              null,
              false,
              new Rendering(Band.NARROW, 1, Propagation.farField()),
              n -> Layout.line(n, 0.25),
              sizes -> Optional.empty(),
              doubt -> {}));
    } finally {
      if (!file.toFile().delete()) {
        file.toFile().deleteOnExit();
      }
    }
  }

  static ChannelSource open(String text) throws IOException {
    return open(text.getBytes(StandardCharsets.UTF_8), null, null);
  }

  static byte[] npz(byte[] npy) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("H.npy"));
      zip.write(npy);
    }
    return bytes.toByteArray();
  }

  /** Returns a MAT 4 file. The numbers are the real parts and then any imaginary parts. */
  static byte[] mat4(ByteOrder order, boolean single, int rows, int columns, double... numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(22 + numbers.length * (single ? 4 : 8)).order(order);
    bytes.putInt((order == ByteOrder.BIG_ENDIAN ? 1000 : 0) + (single ? 10 : 0));
    bytes.putInt(rows).putInt(columns).putInt(numbers.length > (long) rows * columns ? 1 : 0);
    bytes.putInt(2).put((byte) 'H').put((byte) 0);
    put(bytes, single, numbers);
    return bytes.array();
  }

  /** Returns a MAT 5 matrix named H, of one part or two. */
  static byte[] matrix(ByteOrder order, boolean single, int[] shape, double[]... parts) {
    ByteBuffer bytes = ByteBuffer.allocate(128 + 16 * parts[0].length).order(order);
    bytes.putInt(14).putInt(0).putInt(6).putInt(8);
    bytes.putInt((single ? 7 : 6) | (parts.length > 1 ? 0x800 : 0)).putInt(0);
    bytes.putInt(5).putInt(4 * shape.length);
    for (int length : shape) {
      bytes.putInt(length);
    }
    pad(bytes).putInt(1 << 16 | 1).put((byte) 'H');
    for (double[] part : parts) {
      pad(bytes).putInt(single ? 7 : 9).putInt(part.length * (single ? 4 : 8));
      put(bytes, single, part);
    }
    pad(bytes).putInt(4, bytes.position() - 8);
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static byte[] mat5(ByteOrder order, boolean compressed, byte[] matrix) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(matrix);
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(128 + (compressed ? 8 + packed.size() : matrix.length)).order(order);
    bytes.put(String.format("%-124s", "MATLAB 5.0 MAT-file").getBytes(StandardCharsets.US_ASCII));
    bytes.putShort((short) 0x100).putShort((short) ('M' << 8 | 'I'));
    return (compressed
            ? bytes.putInt(15).putInt(packed.size()).put(packed.toByteArray())
            : bytes.put(matrix))
        .array();
  }

  private static ByteBuffer pad(ByteBuffer bytes) {
    return bytes.position(bytes.position() + (-bytes.position() & 7));
  }

  private static void put(ByteBuffer bytes, boolean single, double[] numbers) {
    for (double number : numbers) {
      if (single) {
        bytes.putFloat((float) number);
      } else {
        bytes.putDouble(number);
      }
    }
  }
}
