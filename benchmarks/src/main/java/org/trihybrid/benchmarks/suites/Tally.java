package org.trihybrid.benchmarks.suites;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Objective;

/** What the measured calls reached on each of a suite's channels. */
final class Tally {
  private final Objective kind;
  private final double[] objectives;
  private final double[] iterations;
  private OptionalDouble backendShare = OptionalDouble.empty();

  Tally(Objective kind, int channels) {
    this.kind = kind;
    objectives = new double[channels];
    iterations = new double[channels];
  }

  /** Stores one channel's result, and returns its objective. */
  double record(int channel, double objective, long count) {
    objectives[channel] = objective;
    iterations[channel] = (double) count;
    return objective;
  }

  /** Designs for each channel, stores the results, and returns the sum of their objectives. */
  double designEach(Designer designer, List<Channel> channels) {
    double sum = 0;
    for (int i = 0; i < channels.size(); i++) {
      Design design = designer.design(channels.get(i));
      sum += record(i, design.performance().objective(), design.iterations());
    }
    return sum;
  }

  void recordBackendShare(OptionalDouble share) {
    backendShare = share;
  }

  OptionalDouble backendShare() {
    return backendShare;
  }

  double objective() {
    return Arrays.stream(objectives).sum() / objectives.length;
  }

  double iterations() {
    return Arrays.stream(iterations).sum() / iterations.length;
  }

  String unit() {
    return kind == Objective.SE ? "bit/s/Hz" : "bit/s/Hz/W";
  }
}
