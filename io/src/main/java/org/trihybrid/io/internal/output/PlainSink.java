package org.trihybrid.io.internal.output;

import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.types.Sink;

/**
 * Takes MFL's bytes, with no seeking and no compression. MFL's own sinks call sun.misc.Unsafe, for
 * which Java 24 and later print a warning.
 */
final class PlainSink implements Sink {
  private static final int CHUNK = 1 << 16;

  private final DataOutputStream out;
  private ByteOrder order = ByteOrder.nativeOrder();
  private long position;

  PlainSink(OutputStream stream) {
    out = new DataOutputStream(new BufferedOutputStream(stream, CHUNK));
  }

  @Override
  public Sink nativeOrder() {
    return order(ByteOrder.nativeOrder());
  }

  @Override
  public Sink order(ByteOrder value) {
    order = value;
    return this;
  }

  @Override
  public ByteOrder order() {
    return order;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public void position(long value) {
    throw new UnsupportedOperationException("only compression seeks");
  }

  @Override
  public Sink writeDeflated(Deflater deflater) {
    throw new UnsupportedOperationException("nothing is compressed");
  }

  @Override
  public void writeByte(byte value) throws IOException {
    out.write(value);
    position++;
  }

  @Override
  public void writeBytes(byte[] values, int from, int count) throws IOException {
    out.write(values, from, count);
    position += count;
  }

  @Override
  public void writeShort(short value) throws IOException {
    out.writeShort(order.equals(ByteOrder.BIG_ENDIAN) ? value : Short.reverseBytes(value));
    position += Short.BYTES;
  }

  @Override
  public void writeInt(int value) throws IOException {
    out.writeInt(order.equals(ByteOrder.BIG_ENDIAN) ? value : Integer.reverseBytes(value));
    position += Integer.BYTES;
  }

  @Override
  public void writeLong(long value) throws IOException {
    out.writeLong(order.equals(ByteOrder.BIG_ENDIAN) ? value : Long.reverseBytes(value));
    position += Long.BYTES;
  }

  @Override
  public void writeFloat(float value) throws IOException {
    writeInt(Float.floatToRawIntBits(value));
  }

  @Override
  public void writeDouble(double value) throws IOException {
    writeLong(Double.doubleToRawLongBits(value));
  }

  @Override
  public void writeShorts(short[] values, int from, int count) throws IOException {
    for (int at = from; at < from + count; at++) {
      writeShort(values[at]);
    }
  }

  @Override
  public void writeInts(int[] values, int from, int count) throws IOException {
    for (int at = from; at < from + count; at++) {
      writeInt(values[at]);
    }
  }

  @Override
  public void writeLongs(long[] values, int from, int count) throws IOException {
    for (int at = from; at < from + count; at++) {
      writeLong(values[at]);
    }
  }

  @Override
  public void writeFloats(float[] values, int from, int count) throws IOException {
    for (int at = from; at < from + count; at++) {
      writeFloat(values[at]);
    }
  }

  @Override
  public void writeDoubles(double[] values, int from, int count) throws IOException {
    for (int at = from; at < from + count; at++) {
      writeDouble(values[at]);
    }
  }

  @Override
  public void writeByteBuffer(ByteBuffer values) throws IOException {
    while (values.hasRemaining()) {
      byte[] chunk = new byte[Math.min(CHUNK, values.remaining())];
      values.get(chunk);
      writeBytes(chunk, 0, chunk.length);
    }
  }

  @Override
  public void writeInputStream(InputStream in, long count) throws IOException {
    writeDataInput(new DataInputStream(in), count);
  }

  @Override
  public void writeDataInput(DataInput in, long count) throws IOException {
    for (long done = 0; done < count; done++) {
      writeByte(in.readByte());
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
