package org.trihybrid.internal.general;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Wiring;

/** Puts the phases on a grid, and searches that grid. */
final class Rounding {
  private static final double TOLERANCE = 1e-4;
  private static final double MARGIN = 1e-6;
  private static final int MAX_PASSES = 10;

  /** The common turns of a chain that are tried, within one step of the grid. */
  private static final int TURNS = 8;

  /** The chains are rounded in at most this many groups, with a climb after each. */
  private static final int GROUPS = 8;

  final PhaseGrid grid;

  private final DesignWorkspace bench;
  private final PortMoves moves;
  private final Wiring wiring;
  private final PhaseGrid fine;
  private final Dense slopes;
  private final PowerSplit split;
  private long steps;

  Rounding(DesignWorkspace bench, PortMoves moves) {
    this.bench = bench;
    this.moves = moves;
    wiring = bench.problem.wiring();
    grid = new PhaseGrid(bench.problem.phaseBits());
    fine = new PhaseGrid(bench.problem.phaseBits() + Integer.numberOfTrailingZeros(TURNS));
    slopes = new Dense(wiring.ports(), wiring.chains());
    split = new PowerSplit(bench.problem.users());
  }

  /**
   * Rounds one chain after another, and lets the rest make up for it. Until then the rounding
   * errors count as noise, so that the design does not lean on nearly parallel columns.
   */
  void round(UniformRandomProvider random) {
    HybridStage stage = bench.hybrid();
    double step = 2 * Math.PI / grid.levels();
    int chains = wiring.chains();
    int first = random.nextInt(chains);
    for (int done = 0; done < chains; done++) {
      if (done % ((chains + GROUPS - 1) / GROUPS) == 0) {
        stage.phaseNoise = Math.max(HybridStage.IDEAL, step * step / 12 * (chains - done) / chains);
        bench.solve(TOLERANCE);
      }
      int chain = (first + done) % chains;
      roundChain(chain);
      stage.held[chain] = true;
    }
    stage.phaseNoise = HybridStage.IDEAL;
    Arrays.fill(stage.held, false);
    for (int chain = 0; chain < chains; chain++) {
      turnAndRound(chain, 0, true);
    }
  }

  /** A chain's common phase is free, so it takes the one that leaves the least to round. */
  private void roundChain(int chain) {
    int best = 0;
    double most = 0;
    for (int turn = 0; turn < TURNS; turn++) {
      double kept = turnAndRound(chain, turn, false);
      best = kept > most ? turn : best;
      most = Math.max(most, kept);
    }
    turnAndRound(chain, best, true);
  }

  /**
   * Returns how well a chain's turned phases align with their nearest levels, and may take those.
   */
  private double turnAndRound(int chain, int turn, boolean take) {
    Dense analog = bench.hybrid().analog;
    double kept = 0;
    for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
      double re =
          analog.real(port, chain) * fine.cos(turn) - analog.imag(port, chain) * fine.sin(turn);
      double im =
          analog.real(port, chain) * fine.sin(turn) + analog.imag(port, chain) * fine.cos(turn);
      int level = grid.nearest(re, im);
      kept += re * grid.cos(level) + im * grid.sin(level);
      if (take) {
        set(port, chain, level);
      }
    }
    return kept;
  }

  /** Draws one chain's levels afresh. */
  void kick(UniformRandomProvider random) {
    int chain = random.nextInt(wiring.chains());
    for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
      set(port, chain, random.nextInt(grid.levels()));
    }
  }

  /** Changes single levels and moves ports, until neither gains. */
  void descend() {
    bench.solveHeld(TOLERANCE);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      boolean changed = false;
      for (int chain = 0; chain < wiring.chains(); chain++) {
        changed |= improve(chain);
      }
      bench.solveHeld(TOLERANCE);
      moves.begin();
      changed |= moves.pass(0, grid);
      bench.solveHeld(TOLERANCE);
      if (!changed) {
        return;
      }
    }
  }

  /** Tries each of a chain's shifters one level further, in the direction of its slope. */
  private boolean improve(int chain) {
    HybridStage stage = bench.hybrid();
    boolean changed = false;
    bench.merit = bench.appraise();
    differentiate();
    for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++, steps++) {
      Parallel.checkInterrupt();
      double re = stage.analog.real(port, chain);
      double im = stage.analog.imag(port, chain);
      int level = grid.nearest(re, im);
      set(
          port,
          chain,
          grid.wrap(
              level + (re * slopes.imag(port, chain) > im * slopes.real(port, chain) ? 1 : -1)));
      double merit = bench.appraise();
      if (Draft.beats(merit, bench.merit, MARGIN)) {
        bench.merit = merit;
        changed = true;
        differentiate();
      } else {
        set(port, chain, level);
        bench.goal.split.copyFrom(split);
      }
    }
    return changed;
  }

  private void differentiate() {
    split.copyFrom(bench.goal.split);
    bench.uplink.differentiate(bench.goal.weights);
    slopes.copyFrom(bench.hybrid().derivative(bench.uplink.sensitivity()));
  }

  private void set(int port, int chain, int level) {
    bench.hybrid().analog.set(port, chain, grid.cos(level), grid.sin(level));
  }

  /** Returns the shifters tried since this was last called. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
