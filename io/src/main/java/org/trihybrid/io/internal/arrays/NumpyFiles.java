package org.trihybrid.io.internal.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.trihybrid.io.internal.arrays.ArrayFile.Loader;

/** Reads a .npy file, and the zip archive of them that is a .npz file. */
final class NumpyFiles {
  private static final String SUFFIX = ".npy";

  private NumpyFiles() {}

  static void listNpy(FileChannel channel, ArrayFile file) throws IOException {
    add(ArrayFiles.NPY_NAME, () -> Cursor.plain(channel), file);
  }

  static void listNpz(Path path, ArrayFile file) throws IOException {
    ZipFile zip = file.own(new ZipFile(path.toFile()));
    if (zip.size() > Limits.MAX_VARIABLES) {
      throw Limits.tooMany("variables and fields", Limits.MAX_VARIABLES);
    }
    for (ZipEntry entry : entries(zip)) {
      String name = entry.getName();
      if (name.endsWith(SUFFIX)) {
        add(name.substring(0, name.length() - SUFFIX.length()), () -> open(zip, entry), file);
      }
    }
    if (zip.size() > 0 && file.variables().isEmpty()) {
      throw new IOException(
          "it is a zip archive with no NumPy array, such as a workbook or a PyTorch file;"
              + " save the array as CSV, or with numpy.save");
    }
  }

  private static List<? extends ZipEntry> entries(ZipFile zip) throws IOException {
    try {
      return Collections.list(zip.entries());
    } catch (IllegalArgumentException failure) {
      throw Limits.damaged("its list of entries is not UTF-8");
    }
  }

  private static Cursor open(ZipFile zip, ZipEntry entry) throws IOException {
    if (entry.getSize() / Limits.MAX_RATIO > entry.getCompressedSize()) {
      throw Limits.damaged("an entry claims more bytes than it can hold");
    }
    // ZipFile does not test checksums.
    CheckedInputStream checked =
        new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = super.read(bytes, offset, length);
            if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
              throw Limits.damaged("the checksum of " + Quotes.of(entry.getName()) + " is wrong");
            }
            return count;
          }
        };
    return Cursor.packed(checked, entry.getSize());
  }

  private static void add(String name, Loader<Cursor> source, ArrayFile file) throws IOException {
    NpyHeader header;
    try (Cursor in = source.load()) {
      header = NpyHeader.read(in);
    }
    Variable variable = new Variable(name, header.shape(), header.kind());
    if (header.kind().numeric() || header.kind() == Kind.LOGICAL) {
      file.addNumbers(variable, () -> numbers(source));
    } else if (header.kind() == Kind.TEXT && Limits.bytes(header.shape(), 1) == 1) {
      file.addText(variable, () -> text(source));
    } else {
      file.add(variable);
    }
  }

  private static NumericArray numbers(Loader<Cursor> source) throws IOException {
    try (Cursor in = source.load()) {
      NpyHeader header = NpyHeader.read(in);
      in.require(header.dataBytes());
      if (in.remaining() > header.dataBytes()) {
        throw new IOException(
            "more data follows its array of "
                + Variable.format(header.shape())
                + "; call numpy.save once a file, or use numpy.savez");
      }
      Block block = in.block(header.dataBytes(), header.order());
      in.verify();
      NumberType type = header.type();
      return new NumericArray(
          header.shape(),
          header.fortran(),
          block.numbers(type, 0, header.width()),
          header.kind() == Kind.COMPLEX
              ? block.numbers(type, type.bytes, header.width())
              : NumericArray.ZERO);
    }
  }

  private static String text(Loader<Cursor> source) throws IOException {
    try (Cursor in = source.load()) {
      NpyHeader header = NpyHeader.read(in);
      ByteBuffer bytes = in.read(header.dataBytes(), header.order());
      in.verify();
      Charset wide =
          Charset.forName(header.order().equals(ByteOrder.BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE");
      String text = (header.code() == 'U' ? wide : StandardCharsets.UTF_8).decode(bytes).toString();
      int padding = text.indexOf(0);
      return padding < 0 ? text : text.substring(0, padding);
    }
  }
}
