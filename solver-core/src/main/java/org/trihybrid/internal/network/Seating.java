package org.trihybrid.internal.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.Architecture;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Simd;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PortLimits;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.search.Recast;

/**
 * Where any port can take any point, and the ports differ only in their limits, the points that
 * send the most should go to the ports with the most room.
 */
public final class Seating {
  private Seating() {}

  /** Returns a search without the problem's limits, with its designs' ports in that order. */
  public static Search of(Problem problem, Search unlimited) {
    PortLimits limits = problem.demands().portLimits();
    boolean alike =
        limits.groups() == problem.ports()
            && Arrays.stream(limits.watts()).allMatch(limit -> limit == limits.watts()[0]);
    boolean bound =
        problem.wiring().architecture() == Architecture.PC || !problem.wiring().isPlain();
    return alike || bound || !problem.movable()
        ? unlimited
        : new Recast(unlimited, design -> seated(problem, design, order(limits, powers(design))));
  }

  private static double[] powers(Precoder design) {
    Dense analog = Matrices.thaw(design.analog());
    Dense sent = new Dense(analog.rows(), design.digitals().get(0).columns());
    double[] powers = new double[analog.rows()];
    for (ComplexMatrix digital : design.digitals()) {
      Simd.kernels().multiply(analog, Matrices.thaw(digital), 0, sent.columns(), sent);
      for (int at = 0; at < sent.rows() * sent.columns(); at++) {
        powers[at / sent.columns()] += Matrices.square(sent, 0, at);
      }
    }
    return powers;
  }

  /** Returns the old port of each new one. Each in turn takes the most room that is left a port. */
  private static int[] order(PortLimits limits, double[] powers) {
    int[] order = new int[powers.length];
    int[] taken = new int[limits.groups()];
    double[] left = limits.watts().clone();
    List<Integer> ports =
        IntStream.range(0, powers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(port -> -powers[port]))
            .toList();
    for (int port : ports) {
      int best = -1;
      double most = 0;
      for (int group = 0; group < taken.length; group++) {
        int free = limits.size(group) - taken[group];
        if (free > 0 && (best < 0 || left[group] / free > most)) {
          best = group;
          most = left[group] / free;
        }
      }
      order[limits.firsts()[best] + taken[best]++] = port;
      left[best] -= powers[port];
    }
    return order;
  }

  private static Precoder seated(Problem problem, Precoder design, int[] order) {
    boolean digital = problem.wiring().shifters() == 0;
    return new Precoder(
        Arrays.stream(order).map(port -> design.selection()[port]).toArray(),
        digital ? design.analog() : rows(design.analog(), order),
        design.digitals().stream().map(each -> digital ? rows(each, order) : each).toList());
  }

  private static ComplexMatrix rows(ComplexMatrix matrix, int[] order) {
    Dense from = Matrices.thaw(matrix);
    Dense to = new Dense(from.rows(), from.columns());
    for (int row = 0; row < order.length; row++) {
      to.copyRow(row, from, order[row]);
    }
    return Matrices.freeze(to, 1);
  }
}
