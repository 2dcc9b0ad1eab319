package org.trihybrid.internal.network;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.internal.general.BackendKernelMatrix;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.kernels.Batch;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.internal.search.State;

/**
 * Phases behind delay lines. A change of a delay turns its ports mostly by the carrier's part,
 * which would make a climb crawl. So the phases take that part back, and a delay only tilts them
 * across the band. Phases that are held cannot, and a delay then serves as one more phase shifter.
 */
final class DelayStage extends PhaseStage {
  private static final double MARGIN = 1e-6;

  /** The common shifts of a chain's delays that are tried, within one step of their levels. */
  private static final int SHIFTS = 8;

  private final Delays delays;
  private final int lines;
  private final DelayedBeams beams;

  /** The delays, chains x lines, in the real parts. */
  private final Dense table;

  private final double[] times;
  private final List<Dense> setting;
  private final double[] origins;

  /** The turns of a line's phase that a unit of its variable should bring. */
  private final double stride;

  /** Whether each variable lies beyond the range of the delays. */
  private final boolean[] stopped;

  private final double[] sums;
  private final double[] moments;
  private final Dense slopes;
  private final Dense carried;
  private final Dense radiated;
  private final PowerSplit split;

  /** It is large in a wide band, where a sample's design leaves nothing to start. */
  private @Nullable DelayFit fit;

  DelayStage(DesignWorkspace bench, Wiring wiring, Delays delays) {
    super(bench, wiring);
    this.delays = delays;
    lines = delays.lines();
    beams = new DelayedBeams(bench, wiring, delays);
    table = new Dense(chains, lines);
    times = table.re;
    setting = List.of(analog, table);
    origins = new double[chains * lines];
    stopped = new boolean[origins.length];
    sums = new double[origins.length];
    moments = new double[origins.length];
    int streams = bench.problem.streams();
    stride = Math.sqrt(2.0 * origins.length / Math.min(chains, streams)) / (2 * Math.PI);
    slopes = new Dense(wiring.ports(), chains);
    carried = new Dense(origins.length, streams * bench.problem.subcarriers());
    radiated = new Dense(wiring.ports(), carried.columns());
    split = new PowerSplit(bench.problem.users());
  }

  @Override
  public List<Dense> setting() {
    return setting;
  }

  @Override
  public Precoder design(int[] selection, List<ComplexMatrix> digitals) {
    double[][] seconds = new double[lines][chains];
    for (int at = 0; at < origins.length; at++) {
      seconds[at % lines][at / lines] = times[at];
    }
    return super.design(selection, digitals).withDelays(seconds);
  }

  @Override
  public void start(BackendKernelMatrix mixer, UniformRandomProvider random) {
    fit = fit == null ? new DelayFit(bench, wiring, delays) : fit;
    fit.run(mixer.dense, random, analog, times);
    takePhases(analog, random);
  }

  @Override
  public boolean followsStreams() {
    return true;
  }

  /** A chain's common delay is free, so continuous ones go to the middle of their range. */
  @Override
  public void adopt(Precoder seed) {
    super.adopt(seed);
    for (int at = 0; at < origins.length; at++) {
      times[at] = seed.delays()[at % lines][at / lines];
    }
    for (int first = 0; delays.bits() == 0 && first < origins.length; first += lines) {
      double least = Arrays.stream(times, first, first + lines).min().orElseThrow();
      double most = Arrays.stream(times, first, first + lines).max().orElseThrow();
      for (int at = first; at < first + lines; at++) {
        times[at] = delays.nearest(times[at] + (delays.longest() - least - most) / 2);
      }
    }
  }

  /** Shifts each chain's delays together so as to leave the least to round. */
  @Override
  public void round(UniformRandomProvider random) {
    for (int first = 0; delays.bits() > 0 && first < origins.length; first += lines) {
      double best = 0;
      double least = error(first, 0);
      for (int i = -SHIFTS; i <= SHIFTS; i++) {
        double shift = delays.step() * i / SHIFTS;
        if (error(first, shift) < least * (1 - 1e-9)) {
          best = shift;
          least = error(first, shift);
        }
      }
      for (int at = first; least + Math.abs(best) > 0 && at < first + lines; at++) {
        times[at] += best;
        tilt(at, delays.nearest(times[at]));
      }
    }
  }

  private double error(int first, double shift) {
    double sum = 0;
    for (int at = first; at < first + lines; at++) {
      double off = times[at] + shift - delays.nearest(times[at] + shift);
      sum += off * off;
    }
    return sum;
  }

  /** Sets a delay, and keeps its ports' phases at the carrier. */
  private void tilt(int at, double delay) {
    wiring.turn(analog, at / lines, at % lines, delays.carrier() * (delay - times[at]));
    times[at] = delay;
  }

  /** Tries each delay one level up and down. */
  @Override
  public boolean refine() {
    if (delays.bits() == 0) {
      return false;
    }
    boolean changed = false;
    bench.merit = bench.appraise();
    for (int trial = 0; trial < 2 * origins.length; trial++) {
      Parallel.checkInterrupt();
      int at = trial / 2;
      double before = times[at];
      double other = delays.nearest(before + (trial % 2 == 0 ? 1 : -1) * delays.step());
      if (other != before) {
        split.copyFrom(bench.goal.split);
        tilt(at, other);
        double merit = bench.appraise();
        if (State.beats(merit, bench.merit, MARGIN)) {
          bench.merit = merit;
          changed = true;
        } else {
          tilt(at, before);
          bench.goal.split.copyFrom(split);
        }
      }
    }
    bench.appraise();
    return changed;
  }

  @Override
  public void project() {
    beams.project(analog, times, ridge());
  }

  @Override
  public Batch effective() {
    return beams.effective;
  }

  @Override
  public Dense precode(BackendKernelMatrix wanted, BackendKernelMatrix digital) {
    beams.precode(wanted.dense, digital.dense, carried, radiated);
    return radiated;
  }

  @Override
  public int variables() {
    return turning() + sliding();
  }

  /** Returns the number of delays that are variables. */
  private int sliding() {
    return delays.bits() == 0 ? origins.length : 0;
  }

  /** Returns the seconds that a unit of a delay's variable stands for. */
  private double unit(int at) {
    // The subcarriers lie a root mean square of B / sqrt(12) from the carrier.
    double frequency = held[at / lines] ? delays.carrier() : delays.bandwidth() / Math.sqrt(12);
    return stride / Math.max(frequency, stride / delays.longest());
  }

  @Override
  public void chart() {
    super.chart();
    System.arraycopy(times, 0, origins, 0, origins.length);
  }

  @Override
  public void turn(double[] x, int offset) {
    super.turn(x, offset);
    for (int at = 0; at < sliding(); at++) {
      double wanted = origins[at] + unit(at) * x[offset + turning() + at];
      double delay = delays.nearest(wanted);
      stopped[at] = delay != wanted;
      times[at] = origins[at];
      if (held[at / lines]) {
        times[at] = delay;
      } else {
        tilt(at, delay);
      }
    }
  }

  @Override
  public void derive(Batch sensitivity, double[] gradient, int offset) {
    super.derive(sensitivity, gradient, offset);
    if (sliding() == 0) {
      return;
    }
    if (turning() == 0) {
      beams.weigh(sensitivity);
    }
    beams.deriveByLines(sums, moments);
    for (int at = 0; at < sliding(); at++) {
      double moment = moments[at] + (held[at / lines] ? delays.carrier() * sums[at] : 0);
      double slope = -2 * Math.PI * unit(at) * moment;
      boolean blocked = times[at] == (slope < 0 ? 0 : delays.longest());
      gradient[offset + turning() + at] = stopped[at] || blocked ? 0 : slope;
    }
  }

  @Override
  Dense derivative(Batch sensitivity) {
    beams.weigh(sensitivity);
    beams.deriveByPhases(slopes);
    return slopes;
  }

  @Override
  public void pullBack(Batch sensitivity, BackendKernelMatrix byChannel) {
    beams.weigh(sensitivity);
    beams.pullBack(byChannel.dense);
  }

  @Override
  void aim(int port, Batch sensitivity, BackendKernelMatrix aim, BackendKernelMatrix cost) {
    beams.weigh(sensitivity);
    beams.aim(port, aim.dense, cost.dense);
  }
}
