package org.trihybrid.internal.baselines;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The usual analog stage: chain k takes the phases of user k's channel, rounded to any bits. Over a
 * band, that channel is the leading eigenvector of the user's covariance at the chain's ports, once
 * any delays are taken out. Further chains take the users in turn again, with their next
 * eigenvectors. With fewer chains than users, the strongest users get them.
 */
final class MatchedPhases {
  private MatchedPhases() {}

  static ComplexMatrix of(
      LinearAlgebra algebra,
      DesignProblem problem,
      Channel channel,
      int[] selection,
      int[] users,
      MatchedDelays delays) {
    double[][] re = new double[problem.ports()][problem.chains()];
    double[][] im = new double[problem.ports()][problem.chains()];
    double step = 2 * Math.PI / (1 << problem.phaseBits());
    for (int index = 0; index < problem.chains(); index++) {
      int chain = index;
      int[] ports =
          IntStream.range(0, problem.ports())
              .filter(port -> problem.connects(port, chain))
              .toArray();
      if (problem.architecture() == Architecture.FD) {
        re[chain][chain] = 1;
        continue;
      }
      int rank = problem.architecture() == Architecture.FC ? chain / users.length : 0;
      Matrix columns =
          columns(
              algebra,
              channel,
              Arrays.stream(ports).map(port -> selection[port]).toArray(),
              users[chain % users.length]);
      for (int s = 0; problem.delayLines() > 0 && s < columns.columns(); s++) {
        for (int i = 0; i < ports.length; i++) {
          double cos = StrictMath.cos(delays.angle(s, ports[i], chain));
          double sin = StrictMath.sin(delays.angle(s, ports[i], chain));
          double x = columns.real(i, s);
          double y = columns.imag(i, s);
          columns.set(i, s, cos * x + sin * y, cos * y - sin * x);
        }
      }
      Matrix beam = direction(algebra, columns, rank);
      for (int i = 0; i < ports.length; i++) {
        double exact = StrictMath.atan2(beam.imag(i, 0), beam.real(i, 0));
        double phase = problem.phaseBits() == 0 ? exact : step * Math.rint(exact / step);
        re[ports[i]][chain] = StrictMath.cos(phase);
        im[ports[i]][chain] = StrictMath.sin(phase);
      }
    }
    return ComplexMatrix.of(re, im);
  }

  /** Returns the users who get a chain, in their order. */
  static int[] users(DesignProblem problem, Channel channel, int[] selection) {
    double[] gains = new double[problem.users()];
    for (ComplexMatrix matrix : channel.matrices()) {
      for (int point : selection) {
        Arrays.setAll(
            gains,
            k ->
                gains[k]
                    + matrix.real(point, k) * matrix.real(point, k)
                    + matrix.imag(point, k) * matrix.imag(point, k));
      }
    }
    return IntStream.range(0, gains.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -gains[k]))
        .limit(problem.chains())
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  /** Returns a user's channel on some points, with a column for each subcarrier. */
  static Matrix columns(LinearAlgebra algebra, Channel channel, int[] points, int user) {
    Matrix columns = algebra.create(points.length, channel.subcarriers());
    for (int subcarrier = 0; subcarrier < columns.columns(); subcarrier++) {
      ComplexMatrix gains = channel.matrices().get(subcarrier);
      for (int i = 0; i < points.length; i++) {
        columns.set(i, subcarrier, gains.real(points[i], user), gains.imag(points[i], user));
      }
    }
    return columns;
  }

  /**
   * Returns an eigenvector of the covariance of such columns, counted from the strongest. They span
   * no more than their number, and beyond that the count starts again.
   */
  static Matrix direction(LinearAlgebra algebra, Matrix columns, int rank) {
    if (columns.columns() == 1) {
      return columns;
    }
    boolean wide = columns.columns() >= columns.rows();
    int size = Math.min(columns.rows(), columns.columns());
    Matrix gram = algebra.create(size, size);
    if (wide) {
      algebra.multiplyAdjointRight(columns, columns, gram);
    } else {
      algebra.multiplyAdjointLeft(columns, columns, gram);
    }
    Matrix vectors = algebra.create(size, size);
    algebra.eigen(gram, new double[size], vectors);
    Matrix vector = algebra.create(size, 1);
    for (int i = 0, j = size - 1 - rank % size; i < size; i++) {
      vector.set(i, 0, vectors.real(i, j), vectors.imag(i, j));
    }
    if (wide) {
      return vector;
    }
    Matrix mapped = algebra.create(columns.rows(), 1);
    algebra.multiply(columns, vector, mapped);
    return mapped;
  }
}
