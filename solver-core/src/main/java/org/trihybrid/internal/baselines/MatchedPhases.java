package org.trihybrid.internal.baselines;

import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;

/** The usual analog stage: chain k takes the phases of user k's channel, rounded to any bits. */
final class MatchedPhases {
  private MatchedPhases() {}

  static ComplexMatrix of(DesignProblem problem, Channel channel, int[] selection) {
    double[][] re = new double[problem.ports()][problem.chains()];
    double[][] im = new double[problem.ports()][problem.chains()];
    for (int port = 0; port < problem.ports(); port++) {
      for (int chain = 0; chain < problem.chains(); chain++) {
        if (problem.connects(port, chain)) {
          double phase = phase(problem, channel.matrix(), selection[port], chain);
          re[port][chain] = StrictMath.cos(phase);
          im[port][chain] = StrictMath.sin(phase);
        }
      }
    }
    return ComplexMatrix.of(re, im);
  }

  private static double phase(DesignProblem problem, ComplexMatrix gains, int point, int user) {
    if (problem.architecture() == Architecture.FD) {
      return 0;
    }
    double phase = StrictMath.atan2(gains.imag(point, user), gains.real(point, user));
    double step = 2 * Math.PI / (1 << problem.phaseBits());
    return problem.phaseBits() == 0 ? phase : step * Math.rint(phase / step);
  }
}
