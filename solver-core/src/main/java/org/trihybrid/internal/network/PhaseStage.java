package org.trihybrid.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.fast.dual.Shifters;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.general.Network;
import org.trihybrid.internal.general.PortMoves;
import org.trihybrid.internal.general.Prices;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.LinearAlgebra;

/** The phase shifters of a stage, as its setting and as the variables of a climb. */
abstract class PhaseStage implements Network.Stage {
  /** The variance of the phase errors that is assumed of ideal shifters. */
  static final double IDEAL = 1e-6;

  /** The shifters' values, ports x chains. The unwired entries are 0. */
  final Dense analog;

  final BackendKernelMatrix phases;

  /** Which chains' phases a climb leaves as they are. */
  final boolean[] held;

  /** The variance of the phase errors that the design should suit. */
  double phaseNoise = IDEAL;

  final DesignWorkspace bench;
  final LinearAlgebra algebra;
  final Kernels kernels;
  final Prices prices;
  final Wiring wiring;
  final int chains;

  private final Network.Stage direct;
  private final List<Dense> setting;

  /** Each shifter's place in the matrix. */
  private final int[] places;

  private final Shifters shifters;
  private boolean fixed;

  PhaseStage(DesignWorkspace bench, Wiring wiring) {
    this.bench = bench;
    this.wiring = wiring;
    algebra = bench.algebra;
    kernels = bench.kernels;
    prices = bench.prices;
    direct = new DigitalNetwork.Direct(bench);
    int count = wiring.chains();
    chains = count;
    held = new boolean[count];
    places =
        IntStream.range(0, wiring.ports() * count)
            .filter(at -> wiring.connects(at / count, at % count))
            .toArray();
    // A phase's curvature falls with its chain's number of ports; this evens it with the powers'.
    double stride = Math.sqrt(2.0 * places.length / Math.min(count, bench.problem.streams()));
    shifters = new Shifters(places.length, stride);
    phases = new BackendKernelMatrix(algebra, wiring.ports(), count);
    analog = phases.dense;
    setting = List.of(analog);
  }

  /** Returns the derivative D of the rates by the conjugate of each shifter's value. */
  abstract Dense derivative(Batch sensitivity);

  /**
   * Writes {@code W = Z Y} and {@code Z Y Z^H} as a port that is cut off sees them. With the
   * channel h and the row f of phases, it then adds about {@code 2 Re(h W^H f^H) - f Z Y Z^H f^H}.
   */
  abstract void aim(int port, Batch sensitivity, BackendKernelMatrix aim, BackendKernelMatrix cost);

  /**
   * Returns the noise that phase errors would add. As a ridge on {@code F^H Lambda F} it charges
   * for nearly parallel columns, and allows any rank.
   */
  final double ridge() {
    return phaseNoise * Matrices.sum(prices.ofPort) * places.length / (analog.rows() * chains);
  }

  /** Takes all phases out of the climb, or puts them all back. */
  final void hold(boolean all) {
    fixed = all;
    Arrays.fill(held, all);
  }

  @Override
  public List<Dense> setting() {
    return setting;
  }

  @Override
  public Precoder design(int[] selection, List<ComplexMatrix> digitals) {
    return new Precoder(selection, Matrices.freeze(analog, 1), digitals);
  }

  @Override
  public Network.Stage standIn() {
    return direct;
  }

  @Override
  public PortMoves moves() {
    return moves(null);
  }

  /** Returns a way to move the ports, whose phases stay on a grid if there is one. */
  final PortMoves moves(@Nullable PhaseGrid grid) {
    return new PortMoves(bench, new PhaseScorer(bench, this, grid), wiring.subarrays());
  }

  @Override
  public void adopt(Precoder seed) {
    analog.copyFrom(Matrices.thaw(seed.analog()));
  }

  /** Takes the phases of a beam for each chain, which may be the shifters' own matrix. */
  final void takePhases(Dense beams, UniformRandomProvider random) {
    for (int i = 0; i < places.length; i++) {
      // Equal columns can part only if they differ a little.
      double angle = 0.05 * (random.nextDouble() - 0.5);
      double re = beams.re[places[i]];
      double im = beams.im[places[i]];
      shifters.set(i, re - angle * im, im + angle * re);
    }
    analog.clear();
    write();
  }

  @Override
  public int variables() {
    return turning();
  }

  /** Returns the number of phases that are variables. */
  final int turning() {
    return fixed ? 0 : places.length;
  }

  @Override
  public void chart() {
    for (int i = 0; i < turning(); i++) {
      shifters.set(i, analog.re[places[i]], analog.im[places[i]]);
    }
  }

  @Override
  public void turn(double[] x, int offset) {
    if (!fixed) {
      shifters.turn(x, offset);
      write();
    }
  }

  private void write() {
    for (int i = 0; i < places.length; i++) {
      analog.re[places[i]] = shifters.re[i];
      analog.im[places[i]] = shifters.im[i];
    }
  }

  /** They are {@code 2 Im(conj(F) o D)}. */
  @Override
  public void derive(Batch sensitivity, double[] gradient, int offset) {
    if (fixed) {
      return;
    }
    Dense d = derivative(sensitivity);
    for (int i = 0; i < places.length; i++) {
      int at = places[i];
      gradient[offset + i] =
          shifters.rates[i] * (analog.re[at] * d.im[at] - analog.im[at] * d.re[at]);
    }
    for (int chain = 0; chain < chains; chain++) {
      for (int i = 0; held[chain] && i < places.length; i++) {
        gradient[offset + i] *= places[i] % chains == chain ? 0 : 1;
      }
    }
  }
}
