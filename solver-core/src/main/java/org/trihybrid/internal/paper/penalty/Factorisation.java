package org.trihybrid.internal.paper.penalty;

import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** An architecture's way to approximate F by F_RF F_BB. */
interface Factorisation {
  static Factorisation of(Wiring wiring, LinearAlgebra algebra) {
    return switch (wiring.architecture()) {
      case FC -> new FullyConnected(wiring, algebra);
      case PC -> new PartiallyConnected(wiring, algebra);
      case FD -> new FullyDigital(wiring, algebra);
    };
  }

  /** Returns whether the product can differ from F, so that a penalty must join them. */
  default boolean penalised() {
    return true;
  }

  /** Starts the factors for a first F of this power, and writes their product. */
  void start(Matrix channel, Matrix precoder, double power, Matrix product);

  /**
   * Updates F_RF and then F_BB towards an F of this power, writes their product, and returns its
   * power.
   */
  double fit(Matrix precoder, double power, Matrix product);

  ComplexMatrix analog();

  Matrix digital();
}
