package org.trihybrid.internal.fast;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Wiring;

/** How many cases an exhaustive search has. */
final class SelectionCount {
  private static final int PROBES = 64;

  private SelectionCount() {}

  /** Returns the sets of points, times their wirings, times their settings of discrete phases. */
  static BigInteger of(Problem problem) {
    Wiring wiring = problem.wiring();
    // A chain's common phase does not matter.
    BigInteger phases =
        BigInteger.ONE.shiftLeft(problem.phaseBits() * (wiring.shifters() - wiring.chains()));
    return problem.movable()
        ? sets(problem.geometry(), problem.ports()).multiply(wirings(wiring)).multiply(phases)
        : phases;
  }

  /** Returns whether the count is exact: it is for a line, and otherwise an estimate. */
  static boolean isExact(Problem problem) {
    return !problem.movable() || problem.geometry().gap() > 0;
  }

  private static BigInteger sets(Geometry geometry, int ports) {
    if (geometry.gap() > 0) {
      return binomial(geometry.points() - (ports - 1) * (geometry.gap() - 1), ports);
    }
    // Knuth's estimate from random paths down the search tree. Where the ports barely fit, partial
    // sets outnumber whole ones and set the time, so the widest level counts.
    BigDecimal[] levels = new BigDecimal[ports];
    Arrays.fill(levels, BigDecimal.ZERO);
    UniformRandomProvider random = Streams.of(0, 0, 0);
    int[] free = new int[geometry.points()];
    int probes = (long) ports * free.length > 1 << 20 ? 1 : PROBES;
    for (int probe = 0; probe < probes; probe++) {
      Occupancy occupancy = new Occupancy(geometry);
      BigDecimal width = BigDecimal.valueOf(1.0 / probes);
      int count = occupancy.freePoints(free);
      for (int port = 0; port < ports && count > 0; port++) {
        width = width.multiply(BigDecimal.valueOf(count / (port + 1.0)), MathContext.DECIMAL64);
        levels[port] = levels[port].add(width, MathContext.DECIMAL64);
        occupancy.place(free[random.nextInt(count)]);
        count = occupancy.freePoints(free);
      }
    }
    return Arrays.stream(levels).reduce(BigDecimal.ONE, BigDecimal::max).toBigInteger();
  }

  /** Returns in how many ways that differ a set of points can be wired. */
  private static BigInteger wirings(Wiring wiring) {
    BigInteger count = BigInteger.ONE;
    int alike = 0;
    for (int chain = 0;
        wiring.architecture() == Architecture.PC && chain < wiring.chains();
        chain++) {
      alike = chain > 0 && wiring.size(chain) == wiring.size(chain - 1) ? alike + 1 : 1;
      count =
          count
              .multiply(binomial(wiring.endPort(chain), wiring.size(chain)))
              .divide(BigInteger.valueOf(alike));
    }
    return count;
  }

  private static BigInteger binomial(int n, int k) {
    BigInteger count = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      count =
          count.multiply(BigInteger.valueOf(Math.max(0, n - i))).divide(BigInteger.valueOf(i + 1L));
    }
    return count;
  }
}
