package org.trihybrid.internal.network;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Wiring;

/**
 * Starts the phases and delays of each chain from a beam b for each subcarrier. It fits {@code
 * b_s[n] = theta_n d_s[line(n)] psi_s} by turns: each line takes its best delay on a grid with the
 * phases that suit it, and then psi follows, which the digital precoder will supply. A climb cannot
 * do this, since a delay that is off by 1 / bandwidth has no slope towards the right one.
 */
final class DelayFit {
  private static final int ROUNDS = 3;

  /** The delays on the grid within one over the bandwidth. */
  private static final int DENSITY = 4;

  /** The grid spans at most this many of those, to bound its memory. */
  private static final int MAX_SPAN = 1024;

  private final DesignWorkspace bench;
  private final Wiring wiring;
  private final Delays delays;
  private final int lanes;
  private final double[] grid;

  /** {@code conj(d_s)} of each delay on the grid, subcarriers x delays. */
  private final Dense backs;

  /** b, and b times the conjugate of psi, ports x subcarriers. */
  private final Dense target;

  private final Dense aligned;

  /** What each port gathers over the band at each delay. */
  private final Dense gathered;

  private final Dense psi;
  private final double[] scores;

  /** Each line's place on the grid, for one chain after another. */
  private final int[][] places;

  DelayFit(DesignWorkspace bench, Wiring wiring, Delays delays) {
    this.bench = bench;
    this.wiring = wiring;
    this.delays = delays;
    lanes = bench.problem.subcarriers();
    // Delays that lie S / bandwidth apart do the same on every subcarrier.
    double span = Math.min(delays.longest(), Math.min(lanes, MAX_SPAN) / delays.bandwidth());
    int count = 1 + 2 * (int) Math.ceil(DENSITY / 2.0 * span * delays.bandwidth());
    grid = new double[count];
    Arrays.setAll(
        grid, i -> delays.nearest(delays.longest() / 2 + span * ((i + 0.5) / count - 0.5)));
    backs = Dense.padded(lanes, count);
    for (int lane = 0; lane < lanes; lane++) {
      for (int i = 0; i < count; i++) {
        double turns = delays.frequency(lane) * grid[i];
        backs.set(lane, i, Elementary.cosTurns(turns), Elementary.sinTurns(turns));
      }
    }
    target = new Dense(wiring.size(0), lanes);
    aligned = new Dense(wiring.size(0), lanes);
    gathered = Dense.padded(wiring.size(0), count);
    psi = new Dense(1, lanes);
    scores = new double[count];
    places = new int[wiring.chains()][delays.lines()];
  }

  /** Writes the phases and each chain's delays, for the beams {@code H mixer^H}. */
  void run(Dense mixer, UniformRandomProvider random, Dense analog, double[] times) {
    int lines = delays.lines();
    for (int chain = 0; chain < wiring.chains(); chain++) {
      aimAt(mixer, chain);
      // Only the span of the chains counts, so each fits what the earlier ones leave.
      for (int other = 0;
          other < chain && wiring.connects(wiring.firstPort(chain), other);
          other++) {
        overlap(analog, other);
        subtract(analog, other);
      }
      // A port near the middle sets out with the middle delay, which leaves room either way.
      int size = wiring.size(chain);
      int anchor = (size + random.nextInt(size)) / 3;
      psi.copyRow(0, target, anchor);
      shift(-grid[grid.length / 2]);
      for (int round = 1; ; round++) {
        fitLines(analog, chain);
        if (round == ROUNDS) {
          break;
        }
        overlap(analog, chain);
        double mean = Arrays.stream(places[chain]).mapToDouble(i -> grid[i]).sum() / lines;
        shift(mean - grid[grid.length / 2]);
      }
      for (int line = 0; line < lines; line++) {
        times[chain * lines + line] = grid[places[chain][line]];
      }
    }
  }

  /** Finds a chain's b, with the same norm on each subcarrier that has one. */
  private void aimAt(Dense mixer, int chain) {
    Dense channel = bench.channel.dense;
    target.clear();
    for (int i = 0; i < wiring.size(chain); i++) {
      int from = (wiring.firstPort(chain) + i) * channel.stride;
      for (int at = chain * mixer.stride, end = at + mixer.columns(); at < end; ) {
        for (int to = i * lanes; to < (i + 1) * lanes; to++, at++, from++) {
          target.re[to] += channel.re[from] * mixer.re[at] + channel.im[from] * mixer.im[at];
          target.im[to] += channel.im[from] * mixer.re[at] - channel.re[from] * mixer.im[at];
        }
      }
    }
    for (int lane = 0; lane < lanes; lane++) {
      double norm = 0;
      for (int i = 0; i < target.rows(); i++) {
        norm += Matrices.square(target, i, lane);
      }
      Matrices.scaleColumn(target, lane, norm > 1e-280 ? 1 / Math.sqrt(norm) : 0);
    }
  }

  /** Gives each line its best delay and phases, with psi held. */
  private void fitLines(Dense analog, int chain) {
    for (int at = 0; at < target.rows() * lanes; ) {
      for (int lane = 0; lane < lanes; lane++, at++) {
        aligned.re[at] = target.re[at] * psi.re[lane] + target.im[at] * psi.im[lane];
        aligned.im[at] = target.im[at] * psi.re[lane] - target.re[at] * psi.im[lane];
      }
    }
    bench.kernels.multiply(aligned, backs, 0, grid.length, gathered);
    int base = wiring.firstPort(chain);
    for (int line = 0; line < delays.lines(); line++) {
      int first = wiring.firstPort(chain, line) - base;
      int end = wiring.firstPort(chain, line + 1) - base;
      Arrays.fill(scores, 0);
      for (int i = first; i < end; i++) {
        for (int place = 0, at = i * gathered.stride; place < grid.length; place++, at++) {
          scores[place] += gathered.re[at] * gathered.re[at] + gathered.im[at] * gathered.im[at];
        }
      }
      int best = grid.length / 2;
      for (int place = 0; place < grid.length; place++) {
        best = scores[place] > scores[best] * (1 + 1e-9) ? place : best;
      }
      places[chain][line] = best;
      for (int i = first; i < end; i++) {
        Matrices.setPhase(analog, base + i, chain, gathered.real(i, best), gathered.imag(i, best));
      }
    }
  }

  /** Sets psi to the multiple of a chain's column of F that is nearest to b. */
  private void overlap(Dense analog, int chain) {
    psi.clear();
    double share = 1.0 / wiring.size(chain);
    for (int i = 0, at = 0; i < wiring.size(chain); i++) {
      int port = wiring.firstPort(chain) + i;
      double x = share * analog.real(port, chain);
      double y = -share * analog.imag(port, chain);
      int from = places[chain][wiring.line(port, chain)];
      for (int lane = 0; lane < lanes; lane++, at++, from += backs.stride) {
        double re = x * backs.re[from] - y * backs.im[from];
        double im = x * backs.im[from] + y * backs.re[from];
        psi.re[lane] += re * target.re[at] - im * target.im[at];
        psi.im[lane] += re * target.im[at] + im * target.re[at];
      }
    }
  }

  /** Takes that multiple from b. */
  private void subtract(Dense analog, int chain) {
    for (int port = 0, at = 0; port < wiring.ports(); port++) {
      double x = analog.real(port, chain);
      double y = analog.imag(port, chain);
      int from = places[chain][wiring.line(port, chain)];
      for (int lane = 0; lane < lanes; lane++, at++, from += backs.stride) {
        double re = x * backs.re[from] + y * backs.im[from];
        double im = y * backs.re[from] - x * backs.im[from];
        target.re[at] -= re * psi.re[lane] - im * psi.im[lane];
        target.im[at] -= re * psi.im[lane] + im * psi.re[lane];
      }
    }
  }

  /** Delays psi, so that every line needs that much less. */
  private void shift(double delay) {
    for (int lane = 0; lane < lanes; lane++) {
      double cos = Elementary.cosTurns(delays.offsets()[lane] * delay);
      double sin = -Elementary.sinTurns(delays.offsets()[lane] * delay);
      double re = psi.re[lane];
      psi.re[lane] = cos * re - sin * psi.im[lane];
      psi.im[lane] = sin * re + cos * psi.im[lane];
    }
  }
}
