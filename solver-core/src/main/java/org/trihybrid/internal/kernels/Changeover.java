package org.trihybrid.internal.kernels;

/** One thread's kernels while {@link Simd} has not chosen: it counts their work, and follows. */
final class Changeover implements Kernels {
  /** The floating-point operations between two reports: a few milliseconds. */
  private static final long REPORT = 10_000_000;

  private Kernels path = ScalarKernels.TWIN;
  private long operations;

  /** Returns the path for a call of this many complex multiplications. */
  private Kernels path(long terms) {
    operations += 8 * terms;
    if (operations >= REPORT) {
      path = Simd.after(operations);
      operations = 0;
    }
    return path;
  }

  @Override
  public SwarmKernels swarm(long terms) {
    return path(terms).swarm(terms);
  }

  @Override
  public ScreenKernels screen(long terms) {
    return path(terms).screen(terms);
  }

  @Override
  public SieveKernels sieve(long terms) {
    return path(terms).sieve(terms);
  }

  @Override
  public int bits() {
    return path.bits();
  }

  @Override
  public void multiply(Dense a, Dense b, int from, int to, Dense c) {
    path((long) c.rows * b.rows * (to - from)).multiply(a, b, from, to, c);
  }

  @Override
  public void multiplyTransposed(Dense a, double sign, Dense b, int columns, Dense c) {
    path((long) c.rows * b.rows * columns).multiplyTransposed(a, sign, b, columns, c);
  }

  @Override
  public void combine(
      Dense weights, Dense b, int first, int end, int from, int to, Dense c, int row) {
    path((long) (end - first) * (to - from)).combine(weights, b, first, end, from, to, c, row);
  }

  @Override
  public void addOuter(Dense a, double factor, Dense u, Dense c) {
    path((long) c.rows * c.columns).addOuter(a, factor, u, c);
  }

  @Override
  public double dot(int n, double[] a, double[] b, double[] partial) {
    return path(n / 4).dot(n, a, b, partial);
  }

  @Override
  public void energies(Trials trials, int count) {
    path((long) trials.rows.rows * count).energies(trials, count);
  }

  @Override
  public void joinedEnergies(Trials trials, int count) {
    path(3L * trials.rows.rows * count).joinedEnergies(trials, count);
  }

  @Override
  public void multiplyFactors(Trials trials, int first, int end, int count, double[] products) {
    path(count).multiplyFactors(trials, first, end, count, products);
  }

  @Override
  public void multiplyEach(Batch a, Batch b, boolean hermitian, Batch c) {
    path((long) c.blocks * c.rows * c.columns * b.rows * c.lanes).multiplyEach(a, b, hermitian, c);
  }

  @Override
  public void whitenEach(Batch a, double shift, double floor, Batch root) {
    path((long) a.blocks * a.rows * a.rows * a.rows * a.lanes / 3)
        .whitenEach(a, shift, floor, root);
  }
}
