package org.trihybrid.io.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import org.trihybrid.io.internal.output.MemoryArrays.Entry;
import org.trihybrid.report.internal.files.OutputFiles;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;

/** Saves arrays from memory as a .npz or a MAT file. Each has the trial as its first axis. */
public final class ArrayOutput {
  private static final BufferAllocator HEAP =
      new BufferAllocator() {
        @Override
        public ByteBuffer allocate(int bytes) {
          return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
      };

  private ArrayOutput() {}

  /** Tells whether a file's name is that of a MAT file, whose arrays have the trial last. */
  public static boolean isMat(Path path) {
    return OutputFiles.extension(path).equals("mat");
  }

  /** Tells whether it is that of either format. */
  public static boolean takes(Path path) {
    return isMat(path) || OutputFiles.extension(path).equals("npz");
  }

  /** Writes the arrays and some texts, whole or not at all, and over none of the inputs. */
  public static void save(
      Path path, MemoryArrays arrays, Map<String, String> texts, List<Path> inputs)
      throws IOException {
    try (OutputFiles files = new OutputFiles(inputs)) {
      OutputFiles.Output output = files.create(path);
      output.commit(
          () -> {
            if (isMat(path)) {
              mat(output.stream(), arrays, texts);
            } else {
              npz(output.stream(), arrays, texts);
            }
          });
    }
  }

  private static void npz(OutputStream stream, MemoryArrays arrays, Map<String, String> texts)
      throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(stream))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Entry entry : arrays.entries()) {
        NpzDesigns.array(zip, entry.name(), entry.kind(), entry.shape(), entry.values());
      }
      for (Map.Entry<String, String> text : texts.entrySet()) {
        NpzDesigns.text(zip, text.getKey(), text.getValue());
      }
    }
  }

  private static void mat(OutputStream stream, MemoryArrays arrays, Map<String, String> texts)
      throws IOException {
    MatFile file = Mat5.newMatFile();
    for (Entry entry : arrays.entries()) {
      MatDesigns.requireFit(entry.name(), entry.values().length);
      file.addArray(entry.name(), matrix(entry));
    }
    texts.forEach((name, text) -> file.addArray(name, MatDesigns.text(text)));
    try (Sink sink = new PlainSink(stream)) {
      Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
    }
  }

  private static Matrix matrix(Entry entry) {
    List<Integer> shape = new ArrayList<>(entry.shape());
    if (shape.size() == 1) {
      shape.add(1);
    }
    List<Integer> turned = new ArrayList<>(shape);
    Collections.rotate(turned, -1);
    int[] lengths = turned.stream().mapToInt(Integer::intValue).toArray();
    boolean complex = entry.kind() == Field.Kind.COMPLEX;
    Matrix matrix =
        complex
            ? Mat5.newComplex(lengths)
            : entry.kind() == Field.Kind.FLAG
                ? Mat5.newNumerical(lengths, MatlabType.UInt8, true, false, HEAP)
                : Mat5.newMatrix(lengths);
    int[] index = new int[lengths.length];
    for (int at = 0; at < entry.values().length / (complex ? 2 : 1); at++) {
      for (int axis = lengths.length - 1, rest = at; axis >= 0; rest /= shape.get(axis--)) {
        index[Math.floorMod(axis - 1, lengths.length)] = rest % shape.get(axis);
      }
      matrix.setDouble(index, entry.values()[complex ? 2 * at : at]);
      if (complex) {
        matrix.setImaginaryDouble(index, entry.values()[2 * at + 1]);
      }
    }
    return matrix;
  }
}
