package org.trihybrid.examples;

import java.util.Optional;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.DesignProblem;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Solution;
import org.trihybrid.Solver;

/**
 * A solver of one's own, which points the whole array at the strongest user. The file
 * META-INF/services/org.trihybrid.Solver names this class, so it is also a method of the commands.
 */
public final class BestUser implements Solver {
  /** The kit finds a solver through its public constructor. */
  public BestUser() {}

  /** Prints what this solver reaches on one channel, beside the default method. */
  public static void main(String[] args) {
    Channel channel = ChannelModel.salehValenzuela(Layout.line(80, 0.1), 4, 4).channel(1, 0);
    System.out.println(
        "best-user: " + Designer.builder().solver(new BestUser()).build().design(channel));
    System.out.println("fast:      " + Designer.builder().build().design(channel));
  }

  @Override
  public String name() {
    return "best-user";
  }

  @Override
  public Optional<String> refusal(DesignProblem problem) {
    return problem.architecture() == Architecture.FD || problem.phaseBits() > 0
        ? Optional.of("it needs phase shifters with continuous phases")
        : Optional.empty();
  }

  @Override
  public Solution solve(DesignProblem problem, Channel channel) {
    int[] points = problem.firstSelection(channel);
    ComplexMatrix h = channel.matrix();
    int user = strongest(h, points);

    // Every chain that reaches a port turns it to the phase of that user's channel.
    double[][] re = new double[problem.ports()][problem.chains()];
    double[][] im = new double[problem.ports()][problem.chains()];
    for (int port = 0; port < problem.ports(); port++) {
      double phase = Math.atan2(h.imag(points[port], user), h.real(points[port], user));
      for (int chain = 0; chain < problem.chains(); chain++) {
        re[port][chain] = problem.connects(port, chain) ? Math.cos(phase) : 0;
        im[port][chain] = problem.connects(port, chain) ? Math.sin(phase) : 0;
      }
    }

    // All chains carry that user's stream, and the ports share the power equally.
    int chainsAPort = problem.architecture() == Architecture.FC ? problem.chains() : 1;
    double[][] digital = new double[problem.chains()][problem.users()];
    for (double[] row : digital) {
      row[user] = Math.sqrt(problem.maxPower() / problem.ports()) / chainsAPort;
    }
    double[][] zeros = new double[problem.chains()][problem.users()];
    return Solution.of(points, ComplexMatrix.of(re, im), ComplexMatrix.of(digital, zeros));
  }

  private static int strongest(ComplexMatrix h, int[] points) {
    double[] sums = new double[h.columns()];
    int best = 0;
    for (int user = 0; user < sums.length; user++) {
      for (int point : points) {
        sums[user] += Math.hypot(h.real(point, user), h.imag(point, user));
      }
      best = sums[user] > sums[best] ? user : best;
    }
    return best;
  }
}
