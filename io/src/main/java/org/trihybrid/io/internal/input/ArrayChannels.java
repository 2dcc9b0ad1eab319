package org.trihybrid.io.internal.input;

import java.util.List;
import org.trihybrid.Channel;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.input.Axes.Axis;

/** The channels of an array whose axes all have names. */
record ArrayChannels(String origin, NumericArray array, Axes axes) implements ChannelSource {
  @Override
  public int trials() {
    return (int) axes.length(Axis.TRIAL, array.shape());
  }

  @Override
  public int points() {
    return (int) axes.length(Axis.POINT, array.shape());
  }

  @Override
  public int users() {
    return (int) axes.length(Axis.USER, array.shape());
  }

  @Override
  public Channel channel(int trial) {
    double[][] real = new double[points()][users()];
    double[][] imag = new double[points()][users()];
    long start = start(trial);
    long pointStride = stride(Axis.POINT);
    long userStride = stride(Axis.USER);
    for (int point = 0; point < real.length; point++) {
      for (int user = 0; user < real[point].length; user++) {
        long offset = start + point * pointStride + user * userStride;
        real[point][user] = array.realAt(offset);
        imag[point][user] = array.imagAt(offset);
      }
    }
    try {
      return Channel.of(real, imag);
    } catch (IllegalArgumentException fault) {
      String where = origin + ", trial " + trial + ": ";
      throw new IllegalArgumentException(
          where + fault.getMessage() + " (counted from 0); every entry must be finite", fault);
    }
  }

  private long stride(Axis axis) {
    int at = axes.names().indexOf(axis);
    return at < 0 ? 0 : array.stride(at);
  }

  private long start(int trial) {
    List<Integer> shape = array.shape();
    long offset = 0;
    int rest = trial;
    for (int axis = shape.size() - 1; axis >= 0; axis--) {
      if (axes.names().get(axis) == Axis.TRIAL) {
        offset += (rest % shape.get(axis)) * array.stride(axis);
        rest /= shape.get(axis);
      }
    }
    return offset;
  }
}
