package org.trihybrid.cli.internal.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trihybrid.Channel;

/** The channels of a NumPy file. The file is mapped, so its size takes nothing from the heap. */
final class NpyChannels implements ChannelSource {
  /** A buffer holds under 2 GB. This is a multiple of each entry's size, so none is split. */
  private static final long WINDOW = 1L << 30;

  private final String name;
  private final NpyHeader header;
  private final int trials;
  private final int points;
  private final int users;
  private final List<ByteBuffer> windows = new ArrayList<>();

  NpyChannels(String name, FileChannel file) throws IOException {
    this.name = name;
    header = NpyHeader.parse(Channels.newInputStream(file).readNBytes(NpyHeader.MAX_LENGTH));
    List<Integer> shape = header.shape();
    int axes = shape.size();
    if (axes < 2 || axes > 3 || shape.contains(0)) {
      throw new IOException(
          "its shape is "
              + shape
              + ", but must be point x user or trial x point x user,"
              + " with no empty axis");
    }
    trials = axes == 3 ? shape.get(0) : 1;
    points = shape.get(axes - 2);
    users = shape.get(axes - 1);
    long held = file.size() - header.length();
    // In a double the product cannot overflow, and is exact for any real file.
    double claimed = (double) trials * points * users * header.entryBytes();
    if (claimed != (double) held) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "its shape %s takes %.0f bytes, but it holds %d; save the one array again",
              shape,
              claimed,
              held));
    }
    for (long from = 0; from < held; from += WINDOW) {
      long size = Math.min(WINDOW, held - from);
      windows.add(
          file.map(FileChannel.MapMode.READ_ONLY, header.length() + from, size)
              .order(header.order()));
    }
  }

  @Override
  public int trials() {
    return trials;
  }

  @Override
  public int points() {
    return points;
  }

  @Override
  public int users() {
    return users;
  }

  @Override
  public String origin() {
    return name;
  }

  @Override
  public Channel channel(int trial) {
    double[][] real = new double[points][users];
    double[][] imag = new double[points][users];
    for (int point = 0; point < points; point++) {
      for (int user = 0; user < users; user++) {
        long offset = index(trial, point, user) * header.entryBytes();
        real[point][user] = part(offset);
        imag[point][user] = header.complex() ? part(offset + header.partBytes()) : 0;
      }
    }
    try {
      return Channel.of(real, imag);
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          name
              + ", trial "
              + trial
              + ": "
              + fault.getMessage()
              + " (counted from 0);"
              + " every entry must be finite",
          fault);
    }
  }

  private long index(long trial, long point, long user) {
    return header.fortran()
        ? (user * points + point) * trials + trial
        : (trial * points + point) * users + user;
  }

  private double part(long offset) {
    ByteBuffer window = windows.get((int) (offset / WINDOW));
    int at = (int) (offset % WINDOW);
    return header.partBytes() == Float.BYTES ? window.getFloat(at) : window.getDouble(at);
  }
}
