package org.trihybrid.internal.general;

import java.util.Arrays;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Problem;

/** One RF chain a port: {@code E = Lambda^(-1/2) H}. */
final class DigitalStage implements Stage {
  private final Kernels kernels;
  private final Dense channel;
  private final Prices prices;
  private final Batch gram;
  private final Batch plain;
  private final Dense scaled;
  private final Batch priced;
  private boolean flat = true;

  DigitalStage(Kernels kernels, Problem problem, Dense channel, Prices prices, Batch gram) {
    this.kernels = kernels;
    this.channel = channel;
    this.prices = prices;
    this.gram = gram;
    plain = new Batch(channel, problem.subcarriers());
    scaled =
        problem.demands().limitsPorts() ? new Dense(channel.rows(), channel.columns()) : channel;
    priced = new Batch(scaled, problem.subcarriers());
  }

  @Override
  public Batch effective() {
    return flat ? plain : priced;
  }

  @Override
  public void project() {
    flat = true;
    for (double price : prices.ofPort) {
      flat &= price == 1;
    }
    if (!flat) {
      divide(channel, scaled);
    }
    kernels.multiplyEach(effective().adjoint(), effective(), true, gram);
  }

  @Override
  public void precode(BackendKernelMatrix beams, BackendKernelMatrix digital, double[] portPowers) {
    divide(beams.dense, digital.dense);
    Arrays.setAll(portPowers, port -> Stage.power(digital.dense, port));
  }

  private void divide(Dense from, Dense to) {
    for (int port = 0; port < from.rows(); port++) {
      double factor = 1 / Math.sqrt(prices.ofPort[port]);
      for (int at = port * from.stride, end = at + from.columns(); at < end; at++) {
        to.re[at] = factor * from.re[at];
        to.im[at] = factor * from.im[at];
      }
    }
  }
}
