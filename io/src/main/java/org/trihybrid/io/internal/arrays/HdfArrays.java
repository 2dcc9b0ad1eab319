package org.trihybrid.io.internal.arrays;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Loads the numbers of an HDF5 dataset that MATLAB wrote. */
final class HdfArrays {
  private static final int DEFLATE = 1;
  private static final int CHECKSUM_BYTES = 4;

  /** Deflate, shuffle and Fletcher's checksum. */
  private static final List<Integer> FILTERS = List.of(DEFLATE, 2, 3);

  private HdfArrays() {}

  /** HDF5 lists the fastest axis last, and MATLAB first. */
  static List<Integer> shape(Dataset dataset) {
    List<Integer> shape = new ArrayList<>();
    for (int length : dataset.getDimensions()) {
      shape.add(0, length);
    }
    return List.copyOf(shape);
  }

  static NumericArray read(Dataset dataset) throws IOException {
    List<Integer> shape = shape(dataset);
    DataType type = dataset.getDataType();
    long bytes = Limits.bytes(shape, type.getSize());
    Limits.checkUnpacked(bytes);
    if (dataset instanceof ChunkedDataset chunked) {
      Limits.checkHeap(bytes);
      checkChunks(chunked, bytes);
    }
    ByteBuffer data = ((DatasetBase) dataset).getDataBuffer().slice();
    if (data.limit() < bytes) {
      throw Limits.damaged("a header claims " + bytes + " bytes, but it holds " + data.limit());
    }
    return type instanceof CompoundDataType pair
        ? new NumericArray(shape, true, member(data, pair, "real"), member(data, pair, "imag"))
        : new NumericArray(shape, true, part(data, type, 0, type.getSize()), NumericArray.ZERO);
  }

  private static LongToDoubleFunction member(ByteBuffer data, CompoundDataType pair, String name)
      throws IOException {
    for (CompoundDataType.CompoundDataMember member : pair.getMembers()) {
      if (member.getName().equals(name)) {
        return part(data, member.getDataType(), member.getOffset(), pair.getSize());
      }
    }
    throw Limits.damaged("a complex array has no part named " + name);
  }

  private static LongToDoubleFunction part(ByteBuffer data, DataType type, int first, int step)
      throws IOException {
    ByteBuffer view = data.duplicate();
    NumberType number;
    if (type instanceof FloatingPoint real) {
      number = type.getSize() == Float.BYTES ? NumberType.FLOAT : NumberType.DOUBLE;
      view.order(real.getByteOrder());
    } else if (type instanceof FixedPoint whole) {
      number = NumberType.integer(type.getSize(), whole.isSigned());
      view.order(whole.getByteOrder());
    } else {
      throw Limits.damaged("a numeric array holds no numbers");
    }
    if (number.bytes != type.getSize() || first < 0 || first > step - number.bytes) {
      throw Limits.damaged("a number has no valid size");
    }
    return new Block(List.of(view), Integer.SIZE - 1).numbers(number, first, step);
  }

  /** jhdf inflates without a bound, and reads a missing chunk as zeros, so each is tried first. */
  private static void checkChunks(ChunkedDataset dataset, long bytes) throws IOException {
    List<Integer> filters =
        dataset.getFilters().stream().map(PipelineFilterWithData::getId).toList();
    if (!FILTERS.containsAll(filters) || filters.indexOf(DEFLATE) != filters.lastIndexOf(DEFLATE)) {
      throw new IOException("it is compressed in a way that MATLAB does not use; save it with -v7");
    }
    int[] chunk = dataset.getChunkDimensions();
    long chunkBytes =
        Limits.bytes(Arrays.stream(chunk).boxed().toList(), dataset.getDataType().getSize());
    Limits.checkHeap(bytes + chunkBytes);
    int[] lengths = dataset.getDimensions();
    int[] corner = new int[chunk.length];
    long unpacked = 0;
    do {
      unpacked += chunkBytes;
      // Chunks overhang the array's edges, though never by much in a real file.
      Limits.checkUnpacked(unpacked / 2);
      ByteBuffer stored = dataset.getRawChunkBuffer(corner);
      long size = filters.contains(DEFLATE) ? inflatedSize(stored, chunkBytes) : stored.remaining();
      if (chunkBytes == 0 || size < chunkBytes || size > chunkBytes + CHECKSUM_BYTES) {
        throw Limits.damaged("a chunk does not have the size that its header claims");
      }
    } while (advance(corner, chunk, lengths));
  }

  private static boolean advance(int[] corner, int[] chunk, int[] lengths) {
    for (int axis = 0; axis < corner.length; axis++) {
      if (corner[axis] < lengths[axis] - chunk[axis]) {
        corner[axis] += chunk[axis];
        return true;
      }
      corner[axis] = 0;
    }
    return false;
  }

  /** Counts the inflated bytes, and stops soon after they pass what is expected. */
  private static long inflatedSize(ByteBuffer stored, long expected) throws IOException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(stored);
      byte[] scratch = new byte[1 << 13];
      int count = 1;
      while (count > 0 && inflater.getBytesWritten() <= expected + CHECKSUM_BYTES) {
        count = inflater.inflate(scratch);
      }
      return inflater.getBytesWritten();
    } catch (DataFormatException failure) {
      throw new IOException(Limits.damaged("a chunk does not unpack").getMessage(), failure);
    } finally {
      inflater.end();
    }
  }
}
