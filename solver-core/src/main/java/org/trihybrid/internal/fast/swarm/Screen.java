package org.trihybrid.internal.fast.swarm;

import static org.trihybrid.internal.kernels.Kernels.WIDTH;
import static org.trihybrid.internal.kernels.SwarmKernels.ENTRY;
import static org.trihybrid.internal.kernels.SwarmKernels.GROUP;

import java.util.Arrays;
import org.trihybrid.internal.kernels.SwarmKernels;
import org.trihybrid.internal.kernels.SwarmKernels.Shape;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/**
 * Ranks all points for one port, in each lane, and so finds the one that is worth scoring. In a
 * subarray a point's features are the parts of its channel h. For a port that is a row alone, they
 * are those of {@code h^T conj(h)}.
 */
final class Screen {
  /** Each port that blocks a point takes this from its score. Its multiples are exact. */
  private static final double BLOCKED = 0x1p900;

  private final Problem problem;
  private final int entries;
  private final double[] table;
  private final double[] parts;
  private double[] squares = {};
  private final double[] penalties;
  private final double[] deficits;
  private final double[] rivals = new double[WIDTH];

  /** Creates the workspace, for ports in subarrays if they are {@code joined}. */
  Screen(Problem problem, boolean joined) {
    this.problem = problem;
    entries = problem.users() * problem.subcarriers();
    int points = (problem.points() + GROUP - 1) / GROUP * GROUP;
    table = new double[2 * entries * problem.points()];
    parts = new double[joined ? 2 * entries * points : 0];
    deficits = new double[points * WIDTH];
    penalties = new double[points * WIDTH];
    Arrays.fill(penalties, BLOCKED);
  }

  /** Returns about the complex multiplications that one lane's ranking takes. */
  int work() {
    return Math.max(parts.length, squares.length / 2) / 2;
  }

  /** Takes up a channel, with its squares if they are needed. */
  void use(Whitened channel, boolean squared) {
    int users = problem.users();
    if (squared && squares.length == 0) {
      squares = new double[users * entries * penalties.length / WIDTH];
    }
    for (int entry = 0; entry < entries; entry++) {
      int column = entry % users * problem.subcarriers() + entry / users;
      for (int point = 0; point < problem.points(); point++) {
        table[2 * (point * entries + entry)] = channel.real()[column][point];
        table[2 * (point * entries + entry) + 1] = channel.imag()[column][point];
      }
    }
    for (int point = 0; point < problem.points(); point++) {
      int first = 2 * point * entries;
      int group = point / GROUP * GROUP * entries;
      for (int i = 0; parts.length > 0 && i < 2 * entries; i++) {
        parts[2 * group + i * GROUP + point % GROUP] = table[first + i];
      }
      for (int s = 0; squared && s < entries; s += users) {
        square(first + 2 * s, (group + s * GROUP) * users + point % GROUP);
      }
    }
  }

  /** Writes the features of one point on one subcarrier. */
  private void square(int first, int start) {
    for (int i = first, to = start; i < first + 2 * problem.users(); i += 2, to += GROUP) {
      for (int j = first; j < i; j += 2, to += 2 * GROUP) {
        squares[to] = 2 * (table[i] * table[j] + table[i + 1] * table[j + 1]);
        squares[to + GROUP] = 2 * (table[i] * table[j + 1] - table[i + 1] * table[j]);
      }
      squares[to] = table[i] * table[i] + table[i + 1] * table[i + 1];
    }
  }

  /** Writes a point's channel into one lane of a row. */
  void gather(int point, int lane, double[] row) {
    for (int from = 2 * point * entries, to = lane;
        to != lane + row.length;
        from += 2, to += ENTRY) {
      row[to] = table[from];
      row[to + WIDTH] = table[from + 1];
    }
  }

  /** Puts one lane's ports on these points. */
  void load(int lane, int[] points) {
    for (int at = lane; at < problem.points() * WIDTH; at += WIDTH) {
      penalties[at] = 0;
    }
    for (int point : points) {
      block(lane, point, BLOCKED);
    }
  }

  /** Takes a port away. Its own point stays blocked, since it is no rival. */
  void lift(int lane, int point) {
    block(lane, point, -BLOCKED);
    penalties[point * WIDTH + lane] += BLOCKED;
  }

  /** Puts a lifted port down. */
  void drop(int lane, int from, int to) {
    penalties[from * WIDTH + lane] -= BLOCKED;
    block(lane, to, BLOCKED);
  }

  private void block(int lane, int point, double change) {
    int[] runs = problem.geometry().conflicts(point);
    for (int run = 0; run != runs.length; run += 2) {
      for (int at = runs[run] * WIDTH + lane, end = runs[run + 1] * WIDTH + lane;
          at != end;
          at += WIDTH) {
        penalties[at] += change;
      }
    }
  }

  /** Ranks the points by a form of their squares. */
  void rank(SwarmKernels kernels, Shape shape, double[] form) {
    kernels.rank(shape, squares, form, penalties, deficits, rivals);
  }

  /** Ranks the points by how well each aligns with an image, on top of the last ranking or not. */
  void align(SwarmKernels kernels, Shape shape, double[] image, boolean adds) {

    kernels.align(
        shape, parts, image, problem.phaseBits(), !adds, adds ? deficits : penalties, rivals);
  }

  /** Returns a lane's best point, or -1. */
  int rival(int lane) {
    return (int) rivals[lane];
  }
}
