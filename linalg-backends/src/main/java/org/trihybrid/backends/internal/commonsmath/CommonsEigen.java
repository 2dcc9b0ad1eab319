package org.trihybrid.backends.internal.commonsmath;

import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.trihybrid.backends.internal.Pairing;
import org.trihybrid.backends.internal.Scale;

/**
 * A Hermitian eigendecomposition on the embedding. The library's QL iteration gives up on some
 * clusters of values, and its reflections underflow on graded matrices. Its SVD then serves.
 */
final class CommonsEigen {
  private static final double LENGTH_TOLERANCE = 1e-12;

  private final int size;
  private final double[] doubled;
  private final Pairing pairing;

  CommonsEigen(int n) {
    size = 2 * n;
    doubled = new double[size];
    pairing = new Pairing(n);
  }

  void decompose(CommonsMatrix a, double[] values, CommonsMatrix vectors) {
    double scale = Scale.ofHermitian(a);
    RealMatrix embedding = a.embeddedHermitian(scale);
    if (!byIteration(embedding)) {
      bySvd(embedding);
    }
    pairing.extract(vectors);
    for (int j = 0; j < values.length; j++) {
      values[j] = doubled[pairing.source(j)] / scale;
    }
  }

  private boolean byIteration(RealMatrix embedding) {
    EigenDecomposition eigen;
    try {
      eigen = new EigenDecomposition(embedding);
    } catch (MaxCountExceededException e) {
      return false;
    }
    reverseColumns(eigen.getV(), pairing);
    for (int rank = 0; rank < size; rank++) {
      doubled[rank] = eigen.getRealEigenvalue(size - 1 - rank);
    }
    return pairing.hasUnitCandidates(LENGTH_TOLERANCE);
  }

  /** Shifted until it is positive semidefinite, the matrix has its eigenvalues as singular ones. */
  private void bySvd(RealMatrix embedding) {
    double shift = embedding.getFrobeniusNorm();
    for (int i = 0; i < size; i++) {
      embedding.addToEntry(i, i, shift);
    }
    SingularValueDecomposition svd = new SingularValueDecomposition(embedding);
    reverseColumns(svd.getV(), pairing);
    double[] shifted = svd.getSingularValues();
    for (int rank = 0; rank < size; rank++) {
      doubled[rank] = shifted[size - 1 - rank] - shift;
    }
  }

  /** Hands over the columns from last to first, since the library's values descend. */
  static void reverseColumns(RealMatrix vectors, Pairing pairing) {
    int size = vectors.getRowDimension();
    for (int rank = 0; rank < size; rank++) {
      double[] candidate = pairing.candidate(rank);
      for (int i = 0; i < size; i++) {
        candidate[i] = vectors.getEntry(i, size - 1 - rank);
      }
    }
  }
}
