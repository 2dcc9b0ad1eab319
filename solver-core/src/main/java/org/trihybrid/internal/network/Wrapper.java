package org.trihybrid.internal.network;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.Network;
import org.trihybrid.internal.general.PortMoves;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Precoder;

/** A stage that adds something to another, and leaves the rest to that. */
abstract class Wrapper implements Network.Stage {
  final Network.Stage inner;

  Wrapper(Network.Stage inner) {
    this.inner = inner;
  }

  @Override
  public List<Dense> setting() {
    return inner.setting();
  }

  @Override
  public Precoder design(int[] selection, List<ComplexMatrix> digitals) {
    return inner.design(selection, digitals);
  }

  @Override
  public Network.Stage standIn() {
    return inner.standIn();
  }

  @Override
  public void reset() {
    inner.reset();
  }

  @Override
  public void start(BackendKernelMatrix mixer, UniformRandomProvider random) {
    inner.start(mixer, random);
  }

  @Override
  public boolean followsStreams() {
    return inner.followsStreams();
  }

  @Override
  public void adopt(Precoder seed) {
    inner.adopt(seed);
  }

  @Override
  public void round(UniformRandomProvider random) {
    inner.round(random);
  }

  @Override
  public boolean refine() {
    return inner.refine();
  }

  @Override
  public boolean shake(UniformRandomProvider random) {
    return inner.shake(random);
  }

  @Override
  public void project() {
    inner.project();
  }

  @Override
  public Batch effective() {
    return inner.effective();
  }

  @Override
  public Dense precode(BackendKernelMatrix beams, BackendKernelMatrix digital) {
    return inner.precode(beams, digital);
  }

  @Override
  public int variables() {
    return inner.variables();
  }

  @Override
  public void chart() {
    inner.chart();
  }

  @Override
  public void turn(double[] x, int offset) {
    inner.turn(x, offset);
  }

  @Override
  public void derive(Batch sensitivity, double[] gradient, int offset) {
    inner.derive(sensitivity, gradient, offset);
  }

  @Override
  public void pullBack(Batch sensitivity, BackendKernelMatrix slopes) {
    inner.pullBack(sensitivity, slopes);
  }

  @Override
  public PortMoves moves() {
    return inner.moves();
  }
}
