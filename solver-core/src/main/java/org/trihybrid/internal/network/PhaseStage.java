package org.trihybrid.internal.network;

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
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.LinearAlgebra;

/**
 * An analog precoder F for the whole band. With {@code R^H R = (F^H Lambda F + ridge)^-1}, the
 * columns of {@code Q = F R^H} are orthonormal under the prices, and {@code E = Q^H H}. The
 * products take all subcarriers at once, and go through the backend. The ridge is the noise that
 * phase errors would add. It charges for nearly parallel columns, and allows any rank.
 */
class PhaseStage implements Network.Stage {
  /** The variance of the phase errors that is assumed of ideal shifters. */
  static final double IDEAL = 1e-6;

  /** F. Its unwired entries are 0. */
  final Dense analog;

  /** Which chains' phases a climb leaves as they are. */
  final boolean[] held;

  /** The variance of the phase errors that the design should suit. */
  double phaseNoise = IDEAL;

  final DesignWorkspace bench;
  final LinearAlgebra algebra;
  final PhaseNetwork network;

  /** Q, as last projected. */
  final BackendKernelMatrix basis;

  private final Kernels kernels;
  private final BackendKernelMatrix channel;
  private final Prices prices;
  private final Network.Stage direct;
  private final int chains;

  /** Each shifter's place in F. */
  private final int[] places;

  private final Shifters shifters;
  private final BackendKernelMatrix phases;
  private final BackendKernelMatrix priced;
  private final BackendKernelMatrix square;
  private final Batch squares;
  private final BackendKernelMatrix root;
  private final Batch roots;

  private final BackendKernelMatrix projected;
  private final Batch effective;
  private final BackendKernelMatrix weighted;
  private final Batch weightedEach;
  private final BackendKernelMatrix pull;
  private final BackendKernelMatrix inside;
  private final BackendKernelMatrix radiated;

  PhaseStage(DesignWorkspace bench, PhaseNetwork network) {
    this.bench = bench;
    this.network = network;
    algebra = bench.algebra;
    kernels = bench.kernels;
    channel = bench.channel;
    prices = bench.prices;
    direct = new DigitalNetwork.Direct(bench);
    Problem problem = bench.problem;
    Wiring wiring = network.wiring;
    int ports = wiring.ports();
    chains = wiring.chains();
    held = new boolean[chains];
    places =
        IntStream.range(0, ports * chains)
            .filter(at -> wiring.connects(at / chains, at % chains))
            .toArray();
    // A phase's curvature falls with its chain's number of ports; this evens it with the powers'.
    shifters =
        new Shifters(
            places.length, Math.sqrt(2.0 * places.length / Math.min(chains, problem.streams())));
    phases = new BackendKernelMatrix(algebra, ports, chains);
    analog = phases.dense;
    priced = new BackendKernelMatrix(algebra, ports, chains);
    square = new BackendKernelMatrix(algebra, chains, chains);
    squares = new Batch(square.dense, 1);
    root = new BackendKernelMatrix(algebra, chains, chains);
    roots = new Batch(root.dense, 1);
    basis = new BackendKernelMatrix(algebra, ports, chains);
    projected = new BackendKernelMatrix(algebra, chains, channel.dense.columns());
    effective = new Batch(projected.dense, problem.subcarriers());
    weighted = new BackendKernelMatrix(algebra, chains, channel.dense.columns());
    weightedEach = new Batch(weighted.dense, problem.subcarriers());
    pull = new BackendKernelMatrix(algebra, ports, chains);
    inside = new BackendKernelMatrix(algebra, ports, chains);
    radiated = new BackendKernelMatrix(algebra, ports, problem.streams() * problem.subcarriers());
  }

  @Override
  public Batch effective() {
    return effective;
  }

  @Override
  public void project() {
    double total = 0;
    for (int port = 0, at = 0; port < prices.ofPort.length; port++) {
      double price = prices.ofPort[port];
      total += price;
      for (int chain = 0; chain < chains; chain++, at++) {
        priced.dense.re[at] = price * analog.re[at];
        priced.dense.im[at] = price * analog.im[at];
      }
    }
    algebra.multiplyAdjointLeft(phases.push(), priced.push(), square.matrix);
    square.pull();
    double ridge = phaseNoise * total * places.length / (analog.rows() * chains);
    kernels.whitenEach(squares, ridge, ridge, roots);
    algebra.multiplyAdjointRight(phases.matrix, root.push(), basis.matrix);
    algebra.multiplyAdjointLeft(basis.matrix, channel.matrix, projected.matrix);
    projected.pull();
    kernels.multiplyEach(effective.adjoint(), effective, true, bench.uplink.gram);
  }

  @Override
  public Dense setting() {
    return analog;
  }

  @Override
  public ComplexMatrix analog() {
    return Matrices.freeze(analog, 1);
  }

  @Override
  public Network.Stage standIn() {
    return direct;
  }

  @Override
  public PortMoves moves() {
    return moves(null);
  }

  /** Returns a way to move the ports behind F, whose phases stay on a grid if there is one. */
  PortMoves moves(@Nullable PhaseGrid grid) {
    return new PortMoves(bench, new PhaseScorer(bench, this, grid), network.wiring.subarrays());
  }

  @Override
  public void adopt(Precoder seed) {
    analog.copyFrom(Matrices.thaw(seed.analog()));
  }

  @Override
  public int variables() {
    return places.length;
  }

  @Override
  public void start(Dense beams, UniformRandomProvider random) {
    analog.clear();
    for (int i = 0; i < places.length; i++) {
      // Equal columns can part only if they differ a little.
      double angle = 0.05 * (random.nextDouble() - 0.5);
      double re = beams.re[places[i]];
      double im = beams.im[places[i]];
      shifters.set(i, re - angle * im, im + angle * re);
    }
    write();
  }

  @Override
  public void chart() {
    for (int i = 0; i < places.length; i++) {
      shifters.set(i, analog.re[places[i]], analog.im[places[i]]);
    }
  }

  @Override
  public void turn(double[] x, int offset) {
    shifters.turn(x, offset);
    write();
  }

  private void write() {
    for (int i = 0; i < places.length; i++) {
      analog.re[places[i]] = shifters.re[i];
      analog.im[places[i]] = shifters.im[i];
    }
  }

  /** Returns {@code H Y H^H Q}, for the derivative Y of the rates by G. */
  BackendKernelMatrix pull(Batch sensitivity) {
    kernels.multiplyEach(effective, sensitivity, false, weightedEach);
    algebra.multiplyAdjointRight(channel.matrix, weighted.push(), pull.matrix);
    return pull;
  }

  /**
   * Returns the derivative D of the rates by the conjugate of F: {@code (I - Lambda Q Q^H) H Y H^H
   * Q R}.
   */
  Dense derivative(Batch sensitivity) {
    algebra.multiplyAdjointLeft(basis.matrix, pull(sensitivity).matrix, square.matrix);
    algebra.multiply(basis.matrix, square.matrix, inside.matrix);
    Dense outside = pull.pull();
    Dense part = inside.pull();
    for (int port = 0, at = 0; port < prices.ofPort.length; port++) {
      double price = prices.ofPort[port];
      for (int chain = 0; chain < chains; chain++, at++) {
        outside.re[at] -= price * part.re[at];
        outside.im[at] -= price * part.im[at];
      }
    }
    algebra.multiply(pull.push(), root.matrix, inside.matrix);
    return inside.pull();
  }

  /** They are {@code 2 Im(conj(F) o D)}. */
  @Override
  public void derive(Batch sensitivity, double[] gradient, int offset) {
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

  /**
   * Writes {@code W = Z Y} and {@code Z Y Z^H}, with {@code Z = R^H E}. One more port, with the
   * channel h and the row f of F, then adds about {@code 2 Re(h W^H f^H) - f Z Y Z^H f^H}.
   */
  void aim(Batch sensitivity, BackendKernelMatrix aim, BackendKernelMatrix cost) {
    kernels.multiplyEach(effective, sensitivity, false, weightedEach);
    algebra.multiplyAdjointLeft(root.matrix, weighted.push(), aim.matrix);
    algebra.multiplyAdjointRight(aim.matrix, projected.matrix, square.matrix);
    algebra.multiply(square.matrix, root.matrix, cost.matrix);
    cost.pull();
  }

  @Override
  public Dense precode(BackendKernelMatrix beams, BackendKernelMatrix digital) {
    algebra.multiplyAdjointLeft(root.matrix, beams.push(), digital.matrix);
    algebra.multiply(phases.matrix, digital.matrix, radiated.matrix);
    digital.pull();
    return radiated.pull();
  }
}
