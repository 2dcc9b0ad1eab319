package org.trihybrid.backends.internal;

import java.util.Arrays;
import org.trihybrid.linalg.Matrix;

/**
 * Recovers n complex vectors from the 2n real eigenvectors or singular vectors of an embedding, in
 * which each entry x + iy is the block [x -y; y x].
 *
 * <p>Every value of the embedding comes twice, for z and for iz. Where values repeat or nearly do,
 * every second vector is no basis, so this chooses by Gram-Schmidt with pivoting. The candidates
 * satisfy sum z z^H = 2I, so the longest remainder always has a squared length above 1/n.
 */
public final class Pairing {
  private final double[][] candidates;
  private final double[] remainders;
  private final boolean[] chosen;
  private final int[] sources;

  /** Creates the workspace for n x n complex matrices. */
  public Pairing(int n) {
    candidates = new double[2 * n][2 * n];
    remainders = new double[2 * n];
    chosen = new boolean[2 * n];
    sources = new int[n];
  }

  /** Returns the array to fill with the real vector of that rank, in ascending order of value. */
  public double[] candidate(int rank) {
    return candidates[rank];
  }

  /** Tells whether every candidate's squared length is within the tolerance of 1. */
  public boolean hasUnitCandidates(double tolerance) {
    for (double[] candidate : candidates) {
      if (!(Math.abs(Vectors.squaredNorm(candidate) - 1) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the rank of the candidate from which {@link #extract} took a column. */
  public int source(int column) {
    return sources[column];
  }

  /** Writes orthonormal columns in the candidates' order, and spoils the candidates. */
  public void extract(Matrix vectors) {
    Arrays.fill(remainders, 1);
    Arrays.fill(chosen, false);
    for (int step = 0; step < sources.length; step++) {
      choose(longest());
    }
    int column = 0;
    for (int rank = 0; rank < candidates.length; rank++) {
      if (chosen[rank]) {
        for (int i = 0; i < sources.length; i++) {
          vectors.set(i, column, candidates[rank][2 * i], candidates[rank][2 * i + 1]);
        }
        sources[column++] = rank;
      }
    }
  }

  private int longest() {
    int best = 0;
    for (int rank = 1; rank < remainders.length; rank++) {
      if (remainders[rank] > remainders[best]) {
        best = rank;
      }
    }
    return best;
  }

  private void choose(int pivot) {
    chosen[pivot] = true;
    remainders[pivot] = 0;
    Vectors.normalise(candidates[pivot]);
    // A candidate this short can never be the longest.
    double spent = 0.5 / sources.length;
    for (int rank = 0; rank < candidates.length; rank++) {
      if (remainders[rank] > spent) {
        remainders[rank] -= Vectors.projectOut(candidates[pivot], candidates[rank]);
      }
    }
  }
}
