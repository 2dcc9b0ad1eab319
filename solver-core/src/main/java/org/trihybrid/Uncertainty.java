package org.trihybrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Streams;
import org.trihybrid.internal.model.Whitened;

/**
 * The true channels around an estimate. Each entry adds its own complex Gaussian error, whose
 * variance is a share of its user's mean gain.
 */
final class Uncertainty {
  /** The draws for one subcarrier. Several subcarriers average among themselves, and need fewer. */
  private static final int DRAWS = 128;

  private static final int LEAST_DRAWS = 16;

  /** The further designs for EE, and the step by which their power falls. */
  private static final int ROUNDS = 2;

  private static final double LOWER = 0.9;

  private final Channel estimate;
  private final double noise;
  private final long seed;

  /** Each user's variance. */
  private final double[] variances;

  /** Takes an estimate whose users all have this noise. */
  Uncertainty(Channel estimate, double noise, double share, long seed) {
    this.estimate = estimate;
    this.noise = noise;
    // Other channels get other errors, which then average out over a study's trials.
    this.seed = 31 * seed + estimate.matrices().hashCode();
    variances = new double[estimate.users()];
    double scale = share / estimate.points() / estimate.subcarriers() / estimate.antennas();
    for (ComplexMatrix h : estimate.matrices()) {
      for (int at = 0; at < h.rows() * h.columns(); at++) {
        double re = h.real(at / h.columns(), at % h.columns());
        double im = h.imag(at / h.columns(), at % h.columns());
        variances[at % h.columns() / estimate.antennas()] += scale * (re * re + im * im);
      }
    }
  }

  /**
   * Runs a search with the error's leak as further noise. The leak grows with the power, which for
   * EE only a design can tell. So there each design's power is set anew, and the next is made for
   * that.
   */
  Outcome design(Problem problem, Function<Whitened, Outcome> search) {
    if (problem.objective() == Objective.SE) {
      return search.apply(cautious(problem.budget()));
    }
    Outcome found = search.apply(cautious(0));
    for (int round = 0; ; round++) {
      Precoder full = found.precoder();
      double power = new Score(problem, cautious(0), full).power();
      double share = bestShare(problem, full, power);
      if (round == ROUNDS) {
        return found.with(full.scaled(stream -> Math.sqrt(share)));
      }
      found = search.apply(cautious(share * power));
    }
  }

  /** Lowers a precoder's power step by step, for as long as its objective under the leak rises. */
  private double bestShare(Problem problem, Precoder precoder, double power) {
    double best = 0;
    for (double share = 1; ; share *= LOWER) {
      double amplitude = Math.sqrt(share);
      double value =
          new Score(problem, cautious(share * power), precoder.scaled(stream -> amplitude))
              .objective();
      if (!(value > best)) {
        return Math.min(1, share / LOWER);
      }
      best = value;
    }
  }

  /** Returns the estimate over each user's noise, plus what the error leaks at a transmit power. */
  private Whitened cautious(double power) {
    List<Double> noises =
        Arrays.stream(variances).mapToObj(error -> noise + error * power).toList();
    return new Whitened(new Noises(noises).equalise(estimate, noise), noise);
  }

  /** Returns a precoder's mean score. */
  Score score(Problem problem, Precoder precoder) {
    return Score.mean(draws().mapToObj(draw -> scoreOn(problem, precoder, draw)).toList());
  }

  private Score scoreOn(Problem problem, Precoder precoder, int draw) {
    return new Score(problem, truth(problem, precoder, draw), compact(problem, precoder));
  }

  /** Returns the mean of a value of each draw at a precoder's points. */
  double mean(Problem problem, Precoder precoder, ToDoubleFunction<Whitened> value) {
    return draws()
        .mapToDouble(draw -> value.applyAsDouble(truth(problem, precoder, draw)))
        .average()
        .orElseThrow();
  }

  /** Returns the precoder as it stands on those draws, which hold only the points that it uses. */
  static Precoder compact(Problem problem, Precoder precoder) {
    return problem.wiring().surface() != null
        ? precoder
        : precoder.withSelection(IntStream.range(0, problem.ports()).toArray());
  }

  private IntStream draws() {
    return IntStream.range(0, Math.max(LEAST_DRAWS, 2 * (DRAWS / 2 / estimate.subcarriers())));
  }

  /**
   * A point has the same errors under every design, and each second draw negates the one before.
   */
  private Whitened truth(Problem problem, Precoder precoder, int draw) {
    int[] points =
        problem.wiring().surface() == null
            ? precoder.selection()
            : IntStream.range(0, estimate.points()).toArray();
    int columns = estimate.users() * estimate.antennas();
    double[][] parts = new double[estimate.subcarriers()][2 * points.length * columns];
    for (int n = 0; n < points.length; n++) {
      UniformRandomProvider random = Streams.of(seed, draw / 2, points[n]);
      for (int s = 0; s < parts.length; s++) {
        ComplexMatrix h = estimate.matrices().get(s);
        for (int j = 0, at = 2 * n * columns; j < columns; j++, at += 2) {
          double power =
              -Elementary.log(1 - random.nextDouble()) * variances[j / estimate.antennas()];
          double size = Math.sqrt(Math.max(0, power));
          double turns = random.nextDouble() + 0.5 * (draw % 2);
          parts[s][at] = h.real(points[n], j) + size * Elementary.cosTurns(turns);
          parts[s][at + 1] = h.imag(points[n], j) + size * Elementary.sinTurns(turns);
        }
      }
    }
    List<ComplexMatrix> matrices = new ArrayList<>();
    Arrays.stream(parts).forEach(each -> matrices.add(ComplexMatrix.ofInterleaved(columns, each)));
    return new Whitened(Channel.ofSubcarriers(matrices, estimate.antennas()), noise);
  }
}
