package org.trihybrid.internal.baselines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The usual setting of a metasurface: each guide serves one user, and the phases phi of its
 * elements are those that a phased array would have. Their common phase lets the fixed half of each
 * weight add to the beam. The guides take the users in turn, or for {@code pc} the user of their
 * chain.
 */
final class MatchedElements {
  private MatchedElements() {}

  /** Returns w. */
  static ComplexMatrix of(
      LinearAlgebra algebra, DesignProblem problem, Channel channel, ComplexMatrix guide) {
    int length = guide.columns();
    double[][] re = new double[guide.rows()][length];
    double[][] im = new double[guide.rows()][length];
    double step = 2 * Math.PI / (1 << problem.elementBits());
    for (int port = 0; port < guide.rows(); port++) {
      int[] points = IntStream.range(port * length, (port + 1) * length).toArray();
      Matrix beam =
          MatchedPhases.direction(
              algebra, MatchedPhases.columns(algebra, channel, points, user(problem, port)), 0);
      double[] phases = new double[length];
      double sumRe = 0;
      double sumIm = 0;
      for (int l = 0; l < length; l++) {
        double x = guide.real(port, l) * beam.real(l, 0) + guide.imag(port, l) * beam.imag(l, 0);
        double y = guide.real(port, l) * beam.imag(l, 0) - guide.imag(port, l) * beam.real(l, 0);
        phases[l] = StrictMath.atan2(y, x);
        sumRe += x;
        sumIm += y;
      }
      for (int l = 0; l < length; l++) {
        // This is phi less pi / 2.
        double exact = phases[l] - StrictMath.atan2(sumIm, sumRe);
        double angle = problem.elementBits() == 0 ? exact : step * Math.rint(exact / step);
        re[port][l] = -StrictMath.sin(angle) / 2;
        im[port][l] = (1 + StrictMath.cos(angle)) / 2;
      }
    }
    return ComplexMatrix.of(re, im);
  }

  private static int user(DesignProblem problem, int port) {
    int chain = 0;
    while (!problem.connects(port, chain)) {
      chain++;
    }
    return (problem.architecture() == Architecture.PC ? chain : port) % problem.users();
  }

  /** Returns the channel that the ports see, with a point for each. */
  static Channel atPorts(Channel channel, ComplexMatrix guide, ComplexMatrix weights) {
    List<ComplexMatrix> matrices = new ArrayList<>();
    for (ComplexMatrix gains : channel.matrices()) {
      double[][] re = new double[guide.rows()][gains.columns()];
      double[][] im = new double[guide.rows()][gains.columns()];
      for (int point = 0; point < gains.rows(); point++) {
        int port = point / guide.columns();
        int l = point % guide.columns();
        double x =
            guide.real(port, l) * weights.real(port, l)
                - guide.imag(port, l) * weights.imag(port, l);
        double y =
            guide.real(port, l) * weights.imag(port, l)
                + guide.imag(port, l) * weights.real(port, l);
        for (int user = 0; user < gains.columns(); user++) {
          re[port][user] += x * gains.real(point, user) + y * gains.imag(point, user);
          im[port][user] += x * gains.imag(point, user) - y * gains.real(point, user);
        }
      }
      matrices.add(ComplexMatrix.of(re, im));
    }
    return Channel.ofSubcarriers(matrices, 1);
  }
}
