package org.trihybrid.internal.fast;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.fast.score.ScoreRule;
import org.trihybrid.internal.fast.score.Scorer;
import org.trihybrid.internal.fast.score.Screen;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Occupancy;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;

/** The points to which a port could move, and the best of them for a port that is a row alone. */
final class Candidates {
  /**
   * Once the points are ranked, one that the port itself blocks is scored only if it would add this
   * share of what a second port on the present point would. Others hardly ever win.
   */
  private static final double NEAR = 0.9;

  /** A point elsewhere needs more, because the port does not already cover its direction. */
  private static final double FAR = 1.2;

  /** The most points elsewhere that are scored. */
  private static final int MOST = 12;

  /** The channel, with a row a point. */
  Dense rows = new Dense(0, 0);

  private final Problem problem;

  /** It follows the ports too, once a subarray needs it. */
  private @Nullable Screen screen;

  /** The channel that the scorer of all points holds. */
  private @Nullable Whitened copied;

  private final Exchange exchange;
  private final Occupancy occupancy;
  private final ScoreRule rule;
  private final double[] weights;
  private final Kernels kernels;

  private final long[] open;
  private final int[] points;
  private @Nullable Whitened loaded;

  /** The scorers, which grow to what is asked of them. */
  private Scorer few;

  private Scorer all;
  private boolean ranked;

  Candidates(Kernels kernels, Problem problem, Exchange exchange) {
    this.problem = problem;
    this.exchange = exchange;
    occupancy = new Occupancy(problem.geometry());
    open = occupancy.newSet();
    points = new int[problem.points()];
    rule = new ScoreRule(problem.weights());
    weights = problem.weights();
    this.kernels = kernels;

    few = new Scorer(kernels, weights, 1);
    all = new Scorer(kernels, weights, 1);
  }

  /** Returns a screen that follows the channel and the ports from now on. */
  Screen withScreen() {
    screen = new Screen(problem, 1);
    return screen;
  }

  /** Takes up ports on these points. */
  void load(int[] selection) {
    occupancy.reset(selection);
    if (screen != null) {
      screen.load(0, selection);
    }
    ranked = false;
  }

  /** Takes up a channel. */
  @SuppressWarnings("ReferenceEquality")
  void use(Whitened channel) {
    if (channel != loaded) {
      loaded = channel;
      rows = channel.rows();
      if (screen != null) {
        screen.use(channel, false);
      }
    }
  }

  /** Writes a row of a matrix plus {@code (re + j im) h} for a point into a row of another. */
  void add(Dense from, int index, int point, double re, double im, Dense to, int target) {
    int first = point * rows.stride;
    int source = index * from.stride - first;
    int result = target * to.stride - first;
    for (int at = first; at != first + rows.stride; at++) {
      double hr = rows.re[at];
      double hi = rows.im[at];
      to.re[result + at] = from.re[source + at] + (hr * re - hi * im);
      to.im[result + at] = from.im[source + at] + (hr * im + hi * re);
    }
  }

  /** Moves a port. */
  void move(int from, int to) {
    occupancy.lift(from);
    occupancy.place(to);
    if (screen != null) {
      screen.move(0, from, to);
    }
  }

  /**
   * Scores every point as one more port of the whole array. With many ports a user, taking one out
   * changes that order little, so it shortlists the points for all of them.
   */
  @SuppressWarnings("ReferenceEquality")
  void rank() {
    if (copied == null) {
      all = new Scorer(kernels, weights, points.length);
    }
    Whitened channel = Objects.requireNonNull(loaded);
    Dense table = all.trials.rows;
    for (int k = 0; copied != channel && k < table.rows(); k++) {
      System.arraycopy(channel.real()[k], 0, table.re, k * table.stride, points.length);
      for (int point = 0; point < points.length; point++) {
        table.im[k * table.stride + point] = -channel.imag()[k][point];
      }
    }
    copied = channel;
    all.mapConjugates(exchange.full, points.length);
    all.score(points.length);
    ranked = true;
  }

  /** Lists the points that are worth scoring for the port at this one, and returns their number. */
  int list(int point) {
    occupancy.openTo(point, open);
    int count = 0;
    if (!ranked) {
      for (int word = 0; word < open.length; word++) {
        count = Occupancy.list(word, open[word], points, count);
      }
      return count;
    }
    double bar = rule.scaled(all.scores[point], FAR);
    for (int word = 0; word < open.length; word++) {
      count = listBelow(bar, word, open[word] & occupancy.free(word), count);
    }
    while (count > MOST) {
      int kept = keepBetterThanMean(count);
      count = kept > 0 && kept < count ? kept : MOST;
    }
    bar = rule.scaled(all.scores[point], NEAR);
    for (int word = 0; word < open.length; word++) {
      count = listBelow(bar, word, open[word] & ~occupancy.free(word), count);
    }
    return count;
  }

  private int listBelow(double bar, int word, long set, int listed) {
    int count = listed;
    for (long bits = set; bits != 0; bits &= bits - 1) {
      int point = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      points[count] = point;
      count += isNegative(all.scores[point] - bar);
    }
    return count;
  }

  private int keepBetterThanMean(int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += all.scores[points[i]];
    }
    double mean = sum / count;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int point = points[i];
      points[kept] = point;
      kept += isNegative(all.scores[point] - mean);
    }
    return kept;
  }

  /** Returns the sign bit, since a branch on it would be mispredicted. */
  static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** Returns the listed point that gains most, if by a share of the row's worth, or else -1. */
  int best(int count, double margin) {
    if (count > few.trials.rows.columns()) {
      few = new Scorer(kernels, weights, Math.min(points.length, 2 * count));
    }
    Dense listed = few.trials.rows;
    for (int i = 0; i < count; i++) {
      int first = points[i] * rows.stride;
      for (int from = first, to = i; from != first + rows.stride; from++, to += listed.stride) {
        listed.re[to] = rows.re[from];
        listed.im[to] = -rows.im[from];
      }
    }
    few.mapConjugates(exchange.without, count);
    few.score(count);
    int best = few.best(count, exchange.toBeat(margin));
    return best < 0 ? -1 : points[best];
  }
}
