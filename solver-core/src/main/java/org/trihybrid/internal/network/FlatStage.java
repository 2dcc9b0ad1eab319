package org.trihybrid.internal.network;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Problem;

/**
 * An analog precoder F for the whole band. With {@code R^H R = (F^H Lambda F + ridge)^-1}, the
 * columns of {@code Q = F R^H} are orthonormal under the prices, and {@code E = Q^H H}. The
 * products take all subcarriers at once, and go through the backend.
 */
class FlatStage extends PhaseStage {
  /** Q, as last projected. */
  final BackendKernelMatrix basis;

  private final BackendKernelMatrix channel;
  private final BackendKernelMatrix mixed;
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

  FlatStage(DesignWorkspace bench, PhaseNetwork network) {
    super(bench, network.wiring);
    channel = bench.channel;
    Problem problem = bench.problem;
    int ports = wiring.ports();
    mixed = new BackendKernelMatrix(algebra, ports, chains);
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
    for (int port = 0, at = 0; port < prices.ofPort.length; port++) {
      double price = prices.ofPort[port];
      for (int chain = 0; chain < chains; chain++, at++) {
        priced.dense.re[at] = price * analog.re[at];
        priced.dense.im[at] = price * analog.im[at];
      }
    }
    algebra.multiplyAdjointLeft(phases.push(), priced.push(), square.matrix);
    square.pull();
    double ridge = ridge();
    kernels.whitenEach(squares, ridge, ridge, roots);
    algebra.multiplyAdjointRight(phases.matrix, root.push(), basis.matrix);
    algebra.multiplyAdjointLeft(basis.matrix, channel.matrix, projected.matrix);
    projected.pull();
    kernels.multiplyEach(effective.adjoint(), effective, true, bench.uplink.gram);
  }

  @Override
  public void start(BackendKernelMatrix mixer, UniformRandomProvider random) {
    algebra.multiplyAdjointRight(channel.matrix, mixer.push(), mixed.matrix);
    startFrom(mixed.pull(), random);
  }

  /** Starts from a beam for each chain. */
  void startFrom(Dense beams, UniformRandomProvider random) {
    takePhases(beams, random);
  }

  /** Returns {@code H Y H^H Q}, for the derivative Y of the rates by G. */
  BackendKernelMatrix pull(Batch sensitivity) {
    kernels.multiplyEach(effective, sensitivity, false, weightedEach);
    algebra.multiplyAdjointRight(channel.matrix, weighted.push(), pull.matrix);
    return pull;
  }

  /** That is {@code (I - Lambda Q Q^H) H Y H^H Q R}. */
  @Override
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

  @Override
  public void pullBack(Batch sensitivity, BackendKernelMatrix slopes) {
    kernels.multiplyEach(effective, sensitivity, false, weightedEach);
    algebra.multiply(basis.matrix, weighted.push(), slopes.matrix);
    slopes.pull();
  }

  @Override
  void aim(int port, Batch sensitivity, BackendKernelMatrix aim, BackendKernelMatrix cost) {
    kernels.multiplyEach(effective, sensitivity, false, weightedEach);
    algebra.multiplyAdjointLeft(root.matrix, weighted.push(), aim.matrix);
    algebra.multiplyAdjointRight(aim.matrix, projected.matrix, square.matrix);
    algebra.multiply(square.matrix, root.matrix, cost.matrix);
    aim.pull();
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
