package org.trihybrid.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Trials;
import org.trihybrid.linalg.Matrix;

/**
 * A channel over the noise's amplitude, H / sigma. Solvers see only this, so their noise is 1. It
 * has a column for each subcarrier of each antenna of each user, and the subcarrier changes
 * fastest. In the paper's problem that is one column a user.
 */
public final class Whitened {

  private final Channel source;
  private final double[][] re;
  private final double[][] im;
  private final double peakGain;
  private final Room room;
  private @Nullable Whitened rounded;
  private boolean hasRows;
  private boolean hasColumns;

  /** The memory of one channel, which the next one of the same size may take over. */
  public static final class Room {
    private double[][] re = {};
    private double[][] im = {};
    private @Nullable Room rounded;
    private @Nullable Dense rows;
    private @Nullable Dense columns;

    /** Creates it empty. */
    public Room() {}

    private void reserve(int count, int points) {
      if (re.length == 0) {
        re = Matrices.rows(count, points);
        im = Matrices.rows(count, points);
      }
    }
  }

  /** Divides a channel by the square root of the noise power. */
  public Whitened(Channel channel, double noisePower) {
    this(channel, noisePower, new Room());
  }

  /** Does that in a room, whose last channel must be out of use. */
  public Whitened(Channel channel, double noisePower, Room room) {
    source = channel;
    this.room = room;
    double scale = 1 / Math.sqrt(noisePower);
    int subcarriers = channel.subcarriers();
    room.reserve(channel.users() * channel.antennas() * subcarriers, channel.points());
    re = room.re;
    im = room.im;
    double peak = 0;
    for (int subcarrier = 0; subcarrier < subcarriers; subcarrier++) {
      ComplexMatrix gains = channel.matrices().get(subcarrier);
      for (int point = 0; point < gains.rows(); point++) {
        for (int j = 0, column = subcarrier; column < re.length; j++, column += subcarriers) {
          double real = gains.real(point, j) * scale;
          double imag = gains.imag(point, j) * scale;
          re[column][point] = real;
          im[column][point] = imag;
          double gain = real * real + imag * imag;
          peak = gain > peak ? gain : peak;
        }
      }
    }
    peakGain = peak;
  }

  private Whitened(Channel source, Room room, double peakGain) {
    this.source = source;
    this.room = room;
    re = room.re;
    im = room.im;
    this.peakGain = peakGain;
  }

  /**
   * Returns a copy rounded to 28 bits. A quasi-Newton climb amplifies differences in the last bit,
   * such as a change of units makes; on this copy they are gone, at a second-order cost.
   */
  public synchronized Whitened rounded() {
    if (rounded == null) {
      Room other = room.rounded == null ? new Room() : room.rounded;
      room.rounded = other;
      other.reserve(re.length, re[0].length);
      for (int column = 0; column < re.length; column++) {
        round(re[column], other.re[column]);
        round(im[column], other.im[column]);
      }
      rounded = new Whitened(source, other, peakGain);
    }
    return rounded;
  }

  /** Returns the entries with a row a point. The caller must not change them. */
  public synchronized Dense rows() {
    Dense rows = room.rows == null ? new Dense(re[0].length, re.length) : room.rows;
    if (!hasRows) {
      hasRows = true;
      room.rows = rows;
      for (int column = 0; column < re.length; column++) {
        for (int point = 0; point < rows.rows(); point++) {
          rows.set(point, column, re[column][point], im[column][point]);
        }
      }
    }
    return rows;
  }

  /** Returns the entries with a column a point. The caller must not change them. */
  public synchronized Dense columns() {
    Dense columns = room.columns == null ? Trials.newRows(re.length, re[0].length) : room.columns;
    if (!hasColumns) {
      hasColumns = true;
      room.columns = columns;
      for (int row = 0; row < re.length; row++) {
        System.arraycopy(re[row], 0, columns.re, row * columns.stride, re[row].length);
        System.arraycopy(im[row], 0, columns.im, row * columns.stride, im[row].length);
      }
    }
    return columns;
  }

  private static void round(double[] from, double[] to) {
    for (int point = 0; point < to.length; point++) {
      long bits = Double.doubleToRawLongBits(from[point]);
      to[point] = Double.longBitsToDouble((bits + (1L << 23)) & -(1L << 24));
    }
  }

  /** Returns a view of this many subcarriers, from the middles of equal parts of the band. */
  public Whitened sample(int count) {
    int subcarriers = re.length / (source.users() * source.antennas());
    Room view = new Room();
    view.re = new double[re.length / subcarriers * count][];
    view.im = new double[view.re.length][];
    for (int column = 0; column < view.re.length; column++) {
      int from = column / count * subcarriers + sampled(column % count, count, subcarriers);
      view.re[column] = re[from];
      view.im[column] = im[from];
    }
    return new Whitened(source, view, peakGain);
  }

  /** Returns a copy with only these points, in this order. */
  public Whitened at(int[] points) {
    Room few = new Room();
    few.reserve(re.length, points.length);
    for (int column = 0; column < re.length; column++) {
      for (int n = 0; n < points.length; n++) {
        few.re[column][n] = re[column][points[n]];
        few.im[column][n] = im[column][points[n]];
      }
    }
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (ComplexMatrix matrix : source.matrices()) {
      Dense rows = new Dense(points.length, matrix.columns());
      for (int at = 0; at < points.length * matrix.columns(); at++) {
        rows.re[at] = matrix.real(points[at / matrix.columns()], at % matrix.columns());
        rows.im[at] = matrix.imag(points[at / matrix.columns()], at % matrix.columns());
      }
      matrices.add(Matrices.freeze(rows, 1));
    }
    return new Whitened(Channel.ofSubcarriers(matrices, source.antennas()), few, peakGain);
  }

  /** Returns the subcarrier that has this place in a sample. */
  static int sampled(int index, int count, int subcarriers) {
    return (int) ((2L * index + 1) * subcarriers / (2L * count));
  }

  /** Returns the channel behind a metasurface with these weights, with a point for each port. */
  Whitened through(Surface surface, ComplexMatrix weights) {
    Room ports = new Room();
    ports.reserve(re.length, weights.rows());
    for (int column = 0; column < re.length; column++) {
      surface.combine(weights, re[column], im[column], ports.re[column], ports.im[column]);
    }
    return new Whitened(source, ports, peakGain * surface.peakGain());
  }

  /** Returns whether any two columns have a squared correlation above a bar, over all points. */
  public boolean hasAlike(double bar) {
    double[] norms = new double[re.length];
    for (int i = 0; i < re.length; i++) {
      norms[i] = Matrices.dot(re[i], re[i]) + Matrices.dot(im[i], im[i]);
      for (int j = 0; j < i; j++) {
        double real = Matrices.dot(re[i], re[j]) + Matrices.dot(im[i], im[j]);
        double imag = Matrices.dot(re[i], im[j]) - Matrices.dot(im[i], re[j]);
        if (real * real + imag * imag > bar * norms[i] * norms[j]) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the channel as it was given. */
  public Channel source() {
    return source;
  }

  /** Returns the real parts, indexed {@code [column][point]}. The caller must not change them. */
  public double[][] real() {
    return re;
  }

  /** Returns the imaginary parts, indexed {@code [column][point]}. Do not change them. */
  public double[][] imag() {
    return im;
  }

  /** Returns the largest squared magnitude of an entry. */
  public double peakGain() {
    return peakGain;
  }

  /** Writes the selected points' rows, H(r). */
  public void select(int[] selection, Matrix to) {
    for (int user = 0; user < re.length; user++) {
      for (int port = 0; port < selection.length; port++) {
        to.set(port, user, re[user][selection[port]], im[user][selection[port]]);
      }
    }
  }
}
