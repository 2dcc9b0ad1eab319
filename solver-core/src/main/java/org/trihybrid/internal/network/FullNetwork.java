package org.trihybrid.internal.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.fast.dual.PhaseStart;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Matrix;

/** Fully connected: each chain feeds every port. */
final class FullNetwork extends PhaseNetwork {
  /** The rounds of subspace iteration. Further ones would make all starts alike. */
  private static final int ROUNDS = 2;

  FullNetwork(Wiring wiring) {
    super(wiring);
  }

  @Override
  public boolean spans(int beams) {
    return wiring.chains() >= Math.min(wiring.ports(), beams);
  }

  @Override
  public PhaseStage open(DesignWorkspace bench) {
    return new Spanning(bench);
  }

  /** Only the span of F counts, so a start first improves that, and then finds phases for it. */
  private final class Spanning extends FlatStage {
    private final Matrix turn;
    private final Matrix turned;
    private final Matrix matched;
    private final PhaseStart projections;

    Spanning(DesignWorkspace bench) {
      super(bench, FullNetwork.this);
      turn = algebra.create(wiring.chains(), wiring.chains());
      turned = algebra.create(wiring.ports(), wiring.chains());
      matched = algebra.create(wiring.ports(), wiring.chains());
      projections = new PhaseStart(algebra, wiring.ports(), wiring.chains());
    }

    @Override
    void startFrom(Dense beams, UniformRandomProvider random) {
      analog.copyFrom(beams);
      double[] cheapness = Arrays.stream(bench.prices.ofPort).map(price -> 1 / price).toArray();
      for (int round = 0; round < ROUNDS; round++) {
        normalise();
        bench.uplink.evaluate();
        bench.uplink.differentiate(bench.goal.weights);
        Matrices.scaleRows(pull(bench.uplink.sensitivity()).matrix, 1, cheapness, analog);
      }
      normalise();
      // The basis may have columns of zeros, which a random turn spreads over all chains.
      Matrices.randomise(random, turn);
      algebra.multiply(basis.matrix, turn, turned);
      double[] ones = new double[wiring.chains()];
      Arrays.fill(ones, 1);
      projections.match(turned, ones, matched);
      Matrices.scale(matched, 1, beams);
      takePhases(beams, random);
    }

    /** Gives an F of any scale the size of one with phases, for the ridge's sake, and projects. */
    private void normalise() {
      double norm = Matrices.squaredNorm(analog);
      Matrices.scale(analog, norm > 1e-290 ? Math.sqrt(wiring.shifters() / norm) : 0, analog);
      project();
    }
  }
}
