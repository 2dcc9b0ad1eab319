package org.trihybrid.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.general.PortMoves;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.search.State;

/** Another network's phase shifters, with only a few levels each. */
final class FewBitNetwork extends WiredNetwork {
  private static final double CLIMB = 1e-4;
  private static final double MARGIN = 1e-6;

  /** The common turns of a chain that are tried, within one step of the grid. */
  private static final int TURNS = 8;

  /** The chains are rounded in at most this many groups, with a climb after each. */
  private static final int GROUPS = 8;

  private static final int MANY_SHIFTERS = 128;

  private final PhaseNetwork continuous;
  private final int bits;
  private final PhaseGrid grid;

  FewBitNetwork(PhaseNetwork continuous, int bits) {
    super(continuous.wiring);
    this.continuous = continuous;
    this.bits = bits;
    grid = new PhaseGrid(bits);
  }

  @Override
  public List<String> faults(Precoder precoder) {
    List<String> faults = new ArrayList<>(continuous.faults(precoder));
    offGrid(Matrices.thaw(precoder.analog()))
        .ifPresent(entry -> faults.add(entry + " is off the " + bits + "-bit grid of phases"));
    return faults;
  }

  private Optional<String> offGrid(Dense analog) {
    for (int chain = 0; chain < wiring.chains(); chain++) {
      for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
        double re = analog.real(port, chain);
        double im = analog.imag(port, chain);
        int level = grid.nearest(re, im);
        if (Math.abs(im * grid.cos(level) - re * grid.sin(level))
            > TOLERANCE * Math.sqrt(re * re + im * im)) {
          return Optional.of(entry(port, chain));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public int[] subarrays() {
    return continuous.subarrays();
  }

  @Override
  public boolean spans(int beams) {
    return false;
  }

  /**
   * Each further bit quarters what rounding loses, and so what kicks could win back. A large array
   * gains little from them, and each costs it much.
   */
  @Override
  public double kicks() {
    return (wiring.shifters() > MANY_SHIFTERS ? 0.25 : 1) * 1 / (1 << (2 * Math.max(0, bits - 2)));
  }

  @Override
  public Stage open(DesignWorkspace bench) {
    return new Levels(bench, continuous.open(bench));
  }

  /** Its phases climb only while they are being rounded. */
  private final class Levels extends Wrapper {
    private final DesignWorkspace bench;
    private final PhaseStage stage;
    private final Dense analog;
    private final PhaseGrid fine = new PhaseGrid(bits + Integer.numberOfTrailingZeros(TURNS));
    private final Dense slopes = new Dense(wiring.ports(), wiring.chains());
    private final PowerSplit split;

    Levels(DesignWorkspace bench, PhaseStage stage) {
      super(stage);
      this.bench = bench;
      this.stage = stage;
      analog = stage.analog;
      split = new PowerSplit(bench.problem.users());
      stage.hold(true);
    }

    @Override
    public PortMoves moves() {
      return stage.moves(grid);
    }

    /**
     * Rounds one chain after another, and lets the rest make up for it. Until then the rounding
     * errors count as noise, so that the design does not lean on nearly parallel columns.
     */
    @Override
    public void round(UniformRandomProvider random) {
      stage.round(random);
      if (offGrid(analog).isEmpty()) {
        return;
      }
      stage.hold(false);
      int chains = wiring.chains();
      int first = random.nextInt(chains);
      for (int done = 0; done < chains; done++) {
        if (done % ((chains + GROUPS - 1) / GROUPS) == 0) {
          stage.phaseNoise = Math.max(PhaseStage.IDEAL, grid.noise() * (chains - done) / chains);
          bench.solve(CLIMB);
        }
        int chain = (first + done) % chains;
        roundChain(chain);
        stage.held[chain] = true;
      }
      stage.phaseNoise = PhaseStage.IDEAL;
      stage.hold(true);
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

    /** Draws one chain's levels afresh. Where ports can move, it leaves them half of the kicks. */
    @Override
    public boolean shake(UniformRandomProvider random) {
      if (bench.problem.movable() && random.nextBoolean()) {
        return false;
      }
      int chain = random.nextInt(wiring.chains());
      for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
        set(port, chain, random.nextInt(grid.levels()));
      }
      return true;
    }

    /** Tries each shifter one level further, in the direction of its slope. */
    @Override
    public boolean refine() {
      boolean changed = false;
      bench.merit = bench.appraise();
      differentiate();
      for (int chain = 0; chain < wiring.chains(); chain++) {
        for (int port = wiring.firstPort(chain); port < wiring.endPort(chain); port++) {
          Parallel.checkInterrupt();
          double re = analog.real(port, chain);
          double im = analog.imag(port, chain);
          int level = grid.nearest(re, im);
          int way = re * slopes.imag(port, chain) > im * slopes.real(port, chain) ? 1 : -1;
          set(port, chain, grid.wrap(level + way));
          double merit = bench.appraise();
          if (State.beats(merit, bench.merit, MARGIN)) {
            bench.merit = merit;
            changed = true;
            differentiate();
          } else {
            set(port, chain, level);
            bench.goal.split.copyFrom(split);
          }
        }
      }
      bench.appraise();
      return changed;
    }

    private void differentiate() {
      split.copyFrom(bench.goal.split);
      bench.uplink.differentiate(bench.goal.weights);
      slopes.copyFrom(stage.derivative(bench.uplink.sensitivity()));
    }

    private void set(int port, int chain, int level) {
      analog.set(port, chain, grid.cos(level), grid.sin(level));
    }
  }
}
