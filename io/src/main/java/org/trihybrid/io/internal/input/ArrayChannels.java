package org.trihybrid.io.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.input.Axes.Axis;

/** The channels of an array whose axes all have names. */
record ArrayChannels(String origin, NumericArray array, Axes axes) implements UserSource {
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
  public int subcarriers() {
    return (int) axes.length(Axis.SUBCARRIER, array.shape());
  }

  @Override
  public int antennas() {
    return (int) axes.length(Axis.ANTENNA, array.shape());
  }

  @Override
  public Channel channel(int trial, int[] chosen) {
    long[] columns = new long[chosen.length * antennas()];
    Arrays.setAll(
        columns,
        j -> offset(Axis.USER, chosen[j / antennas()]) + offset(Axis.ANTENNA, j % antennas()));
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (int subcarrier = 0; subcarrier < subcarriers(); subcarrier++) {
      matrices.add(matrix(trial, subcarrier, chosen, columns));
    }
    return Channel.ofSubcarriers(matrices, antennas());
  }

  private ComplexMatrix matrix(int trial, int subcarrier, int[] chosen, long[] columns) {
    int points = points();
    double[] parts = new double[Math.multiplyExact(2 * points, columns.length)];
    long start = offset(Axis.TRIAL, trial) + offset(Axis.SUBCARRIER, subcarrier);
    for (int axis = 0; axis < axes.picks().size(); axis++) {
      start += Math.max(0, axes.picks().get(axis)) * array.stride(axis);
    }
    long stride = array.stride(axes.indexOf(Axis.POINT));
    long[] paths = new long[Math.toIntExact(axes.length(Axis.PATH, array.shape()))];
    Arrays.setAll(paths, path -> offset(Axis.PATH, path));
    long imaginary = offset(Axis.PART, 1);
    boolean inOrder = paths.length == 1 && imaginary == 0 && stride == columns.length;
    for (int j = 0; j < columns.length; j++) {
      inOrder &= columns[j] == j;
    }
    boolean copied = inOrder && array.copyPairs(start, parts);
    for (int point = 0, to = 0; !copied && point < points; point++) {
      for (int j = 0; j < columns.length; j++, to += 2) {
        for (int path = 0; path < paths.length; path++) {
          long at = start + point * stride + columns[j] + paths[path];
          double im = imaginary == 0 ? array.imagAt(at) : array.realAt(at + imaginary);
          parts[to] = path == 0 ? array.realAt(at) : parts[to] + array.realAt(at);
          parts[to + 1] = path == 0 ? im : parts[to + 1] + im;
        }
      }
    }
    requireFinite(parts, trial, subcarrier, chosen);
    return ComplexMatrix.ofInterleaved(columns.length, parts);
  }

  private void requireFinite(double[] parts, int trial, int subcarrier, int[] chosen) {
    for (int at = 0; at < parts.length; at++) {
      if (!Double.isFinite(parts[at])) {
        int columns = chosen.length * antennas();
        int column = at / 2 % columns;
        throw new IllegalArgumentException(
            origin
                + ", trial "
                + trial
                + (subcarriers() > 1 ? ", subcarrier " + subcarrier : "")
                + ": the channel holds "
                + parts[at]
                + " at point "
                + at / 2 / columns
                + ", user "
                + chosen[column / antennas()]
                + (antennas() > 1 ? ", antenna " + column % antennas() : "")
                + " (counted from 0); every entry must be finite");
      }
    }
  }

  /** Returns what an index adds to an offset. It may run over several axes of one name. */
  private long offset(Axis name, int index) {
    List<Integer> shape = array.shape();
    long offset = 0;
    int rest = index;
    for (int axis = shape.size() - 1; axis >= 0; axis--) {
      if (axes.runsOver(axis, name)) {
        offset += (rest % shape.get(axis)) * array.stride(axis);
        rest /= shape.get(axis);
      }
    }
    return offset;
  }
}
