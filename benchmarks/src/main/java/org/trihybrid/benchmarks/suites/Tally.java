package org.trihybrid.benchmarks.suites;

import java.util.Arrays;
import org.trihybrid.Design;
import org.trihybrid.Objective;

/** What the measured calls reached on each of a suite's channels. */
final class Tally {
  private final Objective kind;
  private final double[] objectives;
  private final double[] iterations;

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

  double record(int channel, Design design) {
    return record(channel, design.performance().objective(), design.iterations());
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
