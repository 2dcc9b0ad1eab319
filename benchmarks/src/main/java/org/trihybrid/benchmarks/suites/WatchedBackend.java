package org.trihybrid.benchmarks.suites;

import java.util.OptionalDouble;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * Finds what share of one thread's work is spent in a backend's operations. Each operation sets a
 * flag, and another thread looks at it at random moments. Reading a clock would cost about as much
 * as a small operation, and stack samples are taken only where the JVM can stop.
 */
final class WatchedBackend implements Backend {
  private static final int IDLE = 0;
  private static final int SOLVER = 1;
  private static final int BACKEND = 2;
  private static final long MEAN_GAP_NANOS = 1_000_000;

  private final Backend backend;
  private final AtomicInteger place = new AtomicInteger(IDLE);
  private final AtomicInteger samples = new AtomicInteger();
  private final AtomicInteger inBackend = new AtomicInteger();
  private final Thread sampler = new Thread(this::sample, "backend share");

  WatchedBackend(Backend backend) {
    this.backend = backend;
    sampler.setDaemon(true);
    sampler.start();
  }

  @Override
  public String name() {
    return backend.name();
  }

  @Override
  public LinearAlgebra open() {
    return new Flagged(backend.open(), place);
  }

  void start() {
    samples.set(0);
    inBackend.set(0);
    place.set(SOLVER);
    LockSupport.unpark(sampler);
  }

  /** Returns the share since the start, unless that was too recent for any sample. */
  OptionalDouble stop() {
    place.set(IDLE);
    int inside = inBackend.get();
    int all = samples.get();
    return all == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) inside / all);
  }

  private void sample() {
    while (true) {
      if (place.get() == IDLE) {
        LockSupport.park();
      }
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(2 * MEAN_GAP_NANOS));
      int seen = place.get();
      if (seen != IDLE) {
        samples.incrementAndGet();
        inBackend.addAndGet(seen == BACKEND ? 1 : 0);
      }
    }
  }

  private record Flagged(LinearAlgebra algebra, AtomicInteger place) implements LinearAlgebra {
    @Override
    public Matrix create(int rows, int columns) {
      return algebra.create(rows, columns);
    }

    @Override
    public void multiply(Matrix a, Matrix b, Matrix product) {
      place.setOpaque(BACKEND);
      algebra.multiply(a, b, product);
      place.setOpaque(SOLVER);
    }

    @Override
    public void multiplyAdjointLeft(Matrix a, Matrix b, Matrix product) {
      place.setOpaque(BACKEND);
      algebra.multiplyAdjointLeft(a, b, product);
      place.setOpaque(SOLVER);
    }

    @Override
    public void multiplyAdjointRight(Matrix a, Matrix b, Matrix product) {
      place.setOpaque(BACKEND);
      algebra.multiplyAdjointRight(a, b, product);
      place.setOpaque(SOLVER);
    }

    @Override
    public void solve(Matrix a, Matrix b, Matrix x) {
      place.setOpaque(BACKEND);
      try {
        algebra.solve(a, b, x);
      } finally {
        // The solvers go on after a matrix that is not positive definite.
        place.setOpaque(SOLVER);
      }
    }

    @Override
    public void eigen(Matrix a, double[] values, Matrix vectors) {
      place.setOpaque(BACKEND);
      algebra.eigen(a, values, vectors);
      place.setOpaque(SOLVER);
    }

    @Override
    public void polar(Matrix a, Matrix unitary) {
      place.setOpaque(BACKEND);
      algebra.polar(a, unitary);
      place.setOpaque(SOLVER);
    }
  }
}
