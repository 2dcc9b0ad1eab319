package org.trihybrid.internal.network;

import java.util.List;
import java.util.stream.IntStream;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.general.PortMoves;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Wiring;

/** One RF chain a port: {@code E = Lambda^(-1/2) H}. */
final class DigitalNetwork extends WiredNetwork {
  DigitalNetwork(Wiring wiring) {
    super(wiring);
  }

  @Override
  public boolean spans(int beams) {
    return true;
  }

  @Override
  public Stage open(DesignWorkspace bench) {
    return new Direct(bench);
  }

  /** It also stands in for the networks of phase shifters. */
  static final class Direct implements Stage {
    private final DesignWorkspace bench;
    private final Batch plain;
    private final Dense scaled;
    private final Batch priced;
    private boolean flat = true;

    Direct(DesignWorkspace bench) {
      this.bench = bench;
      Dense channel = bench.channel.dense;
      plain = new Batch(channel, bench.problem.subcarriers());
      scaled =
          bench.problem.demands().limitsPorts()
              ? new Dense(channel.rows(), channel.columns())
              : channel;
      priced = new Batch(scaled, bench.problem.subcarriers());
    }

    @Override
    public List<Dense> setting() {
      return List.of();
    }

    @Override
    public Precoder design(int[] selection, List<ComplexMatrix> digitals) {
      return new Precoder(selection, Matrices.frozenIdentity(selection.length), digitals);
    }

    @Override
    public Batch effective() {
      return flat ? plain : priced;
    }

    @Override
    public void project() {
      flat = true;
      for (double price : bench.prices.ofPort) {
        flat &= price == 1;
      }
      if (!flat) {
        divide(bench.channel.dense, scaled);
      }
      bench.kernels.multiplyEach(effective().adjoint(), effective(), true, bench.uplink.gram);
    }

    @Override
    public Dense precode(BackendKernelMatrix beams, BackendKernelMatrix digital) {
      divide(beams.dense, digital.dense);
      return digital.dense;
    }

    @Override
    public void pullBack(Batch sensitivity, BackendKernelMatrix slopes) {
      bench.kernels.multiplyEach(
          effective(), sensitivity, false, new Batch(slopes.dense, plain.lanes));
      if (!flat) {
        divide(slopes.dense, slopes.dense);
      }
    }

    private void divide(Dense from, Dense to) {
      for (int port = 0; port < from.rows(); port++) {
        double factor = 1 / Math.sqrt(bench.prices.ofPort[port]);
        for (int at = port * from.stride, end = at + from.columns(); at < end; at++) {
          to.re[at] = factor * from.re[at];
          to.im[at] = factor * from.im[at];
        }
      }
    }

    @Override
    public PortMoves moves() {
      int[] alone = IntStream.rangeClosed(0, bench.points.length).toArray();
      return new PortMoves(bench, new RowScorer(bench), alone);
    }
  }
}
