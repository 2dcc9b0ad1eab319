package org.trihybrid.internal.baselines;

import java.util.Arrays;
import java.util.List;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;

/**
 * The usual setting of delay lines: each takes the group delay of its chain's user at its ports,
 * which is how far the channel turns from one subcarrier to the next. A chain's mean delay goes to
 * the middle of the range.
 */
final class MatchedDelays {
  /** Each delay, indexed {@code [line][chain]}. */
  final double[][] seconds;

  private final DesignProblem problem;

  /** Finds them, given each chain's user. */
  MatchedDelays(DesignProblem problem, Channel channel, int[] selection, int[] users) {
    this.problem = problem;
    seconds = new double[problem.delayLines()][problem.chains()];
    for (int chain = 0; seconds.length > 0 && chain < problem.chains(); chain++) {
      match(channel.matrices(), selection, chain, users[chain % users.length]);
    }
  }

  private void match(List<ComplexMatrix> band, int[] selection, int chain, int user) {
    double[] re = new double[seconds.length];
    double[] im = new double[seconds.length];
    for (int port = 0; port < selection.length; port++) {
      for (int s = 1; s < band.size() && problem.connects(port, chain); s++) {
        int point = selection[port];
        double x = band.get(s - 1).real(point, user);
        double y = band.get(s - 1).imag(point, user);
        re[problem.line(port, chain)] +=
            x * band.get(s).real(point, user) + y * band.get(s).imag(point, user);
        im[problem.line(port, chain)] +=
            x * band.get(s).imag(point, user) - y * band.get(s).real(point, user);
      }
    }
    double common = StrictMath.atan2(Arrays.stream(im).sum(), Arrays.stream(re).sum());
    double step = 2 * Math.PI * (problem.frequency(1) - problem.frequency(0));
    double middle = problem.nearestDelay(Double.POSITIVE_INFINITY) / 2;
    for (int line = 0; line < seconds.length; line++) {
      double angle = Math.IEEEremainder(StrictMath.atan2(im[line], re[line]) - common, 2 * Math.PI);
      seconds[line][chain] = problem.nearestDelay(step > 0 ? middle - angle / step : 0);
    }
  }

  /** Returns the angle by which a delay turns an entry of F_RF that is wired. */
  double angle(int subcarrier, int port, int chain) {
    return seconds.length == 0
        ? 0
        : -2 * Math.PI * problem.frequency(subcarrier) * seconds[problem.line(port, chain)][chain];
  }

  /** Returns F_RF on one subcarrier. */
  ComplexMatrix analog(ComplexMatrix phases, int subcarrier) {
    if (seconds.length == 0) {
      return phases;
    }
    double[][] re = phases.real();
    double[][] im = phases.imag();
    for (int port = 0; port < re.length; port++) {
      for (int chain = 0; chain < re[port].length; chain++) {
        double angle = problem.connects(port, chain) ? angle(subcarrier, port, chain) : 0;
        double x = re[port][chain];
        re[port][chain] = x * StrictMath.cos(angle) - im[port][chain] * StrictMath.sin(angle);
        im[port][chain] = x * StrictMath.sin(angle) + im[port][chain] * StrictMath.cos(angle);
      }
    }
    return ComplexMatrix.of(re, im);
  }
}
