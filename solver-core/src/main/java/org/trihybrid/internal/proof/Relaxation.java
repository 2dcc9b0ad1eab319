package org.trihybrid.internal.proof;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.kernels.Kernels;
import org.trihybrid.internal.model.Elementary;
import org.trihybrid.internal.model.Matrices;

/**
 * Bounds a box by planes: sums of a score for each point and a term for each power. Any plane gives
 * a true bound. A low one touches the rate at the best mixture of selections, which the steps of
 * Frank and Wolfe approach.
 */
final class Relaxation {
  private final Gains gains;
  private final Target target;
  private final Steps steps;
  private final @Nullable Programme programme;
  private final Receivers receivers;
  private final PowerTerms terms;
  private final double[] form;
  private final double[] scores;
  private final double[] mean;
  private final double[] heard;
  private final double[] strides;
  private final double[] moves;

  /** Each stream's SINR over its power, at the last plane. */
  final double[] typical;

  private Plane lowest = Plane.NONE;

  /** The last plane's value at the mixture, as an objective. */
  private double touched;

  Relaxation(
      Gains gains, Target target, @Nullable Programme programme, Kernels kernels, Steps steps) {
    this.steps = steps;
    this.gains = gains;
    this.target = target;
    this.programme = programme;
    receivers = new Receivers(gains, kernels, steps);
    terms = new PowerTerms(gains, steps);
    form = new double[gains.entries];
    mean = new double[gains.entries];
    scores = new double[gains.places()];
    heard = new double[gains.streams];
    typical = new double[gains.streams];
    strides = new double[gains.streams];
    moves = new double[gains.streams];
  }

  /** Returns the lowest plane of the last box of all selections. */
  Plane lowest() {
    return lowest;
  }

  /** Starts on another box. */
  void open() {
    Arrays.fill(strides, 0.7);
    Arrays.fill(moves, 0);
    Arrays.fill(terms.leaks, 0);
    lowest = Plane.NONE;
  }

  /** Lowers a box's bound by some planes, and shrinks it. Returns whether it is still open. */
  boolean tighten(Box box, int count) {
    if (!box.fit(gains.slack)) {
      return false;
    }
    Arrays.fill(mean, 0);
    boolean mixes = box.selection == null;
    for (int step = 1; step <= count; step++) {
      if (mixes && step == count && count > 1) {
        // The steps zigzag, so their mean lies nearer to the best mixture than any of them.
        System.arraycopy(mean, 0, box.gram, 0, mean.length);
      }
      double sum = plane(box, mixes && step > 1);
      if (box.bound <= target.value()) {
        return false;
      }
      if (step == count) {
        terms.narrow(box, sum - target.sum(box, target.value(), box.price));
      } else if (mixes) {
        mix(box);
        for (int at = 0; at < mean.length; at++) {
          mean[at] += (box.gram[at] - mean[at]) * 2 / (step + 1);
        }
      }
      moveGuess(box);
    }
    return box.fit(gains.slack);
  }

  /**
   * Lays a plane at the box's guess, and returns its largest value, less price times power.
   *
   * @param ranks whether the plane must be fit to list the selections by
   */
  private double plane(Box box, boolean ranks) {
    for (int stream = 0; stream < heard.length; stream++) {
      heard[stream] = box.low[stream] > 0 ? box.guess[stream] : 0;
    }
    receivers.fit(box.gram, heard);
    for (int stream = 0; stream < heard.length; stream++) {
      typical[stream] = receivers.gain(stream, heard);
      if (box.selection != null) {
        box.caps[stream] = Math.min(box.caps[stream], receivers.gain(stream, box.low));
      }
    }
    box.price = ranks ? box.price : marginal(box);
    for (int stream = 0; stream < heard.length; stream++) {
      terms.aim(box, stream, typical[stream], ranks && box.low[stream] > 0);
    }
    receivers.weigh(terms.slopes, form, terms.leaks);
    double excess = Math.min(box.bound - target.value(), target.value());
    terms.price(box, target.leastPrice(), target.sum(box, 0.01 * excess, 0));
    double sum = Matrices.dot(form, box.gram) + terms.sum;
    touched = target.bound(box, sum, box.price);
    double bound = touched;
    if (box.selection == null && programme != null) {
      steps.add((gains.places() / 2L + gains.ports) * gains.entries);
      gains.score(form, scores);
      sum = programme.solve(scores) + terms.sum;
      bound = target.bound(box, sum, box.price);
      if (ranks && bound < lowest.bound()) {
        lowest = new Plane(scores.clone(), terms.sum, box.price, bound);
      }
    }
    box.bound = bound < box.bound ? bound : box.bound;
    return sum;
  }

  /** Returns about what more power would bring at the guess. */
  private double marginal(Box box) {
    double gain = 0;
    double sent = 0;
    for (int stream = 0; stream < typical.length; stream++) {
      double power = Math.max(box.guess[stream], 1e-3 * box.high[stream]);
      gain += gains.weights[stream] * power / (power + 1 / typical[stream]);
      sent += power;
    }
    return Math.max(target.leastPrice(), gain > 0 ? gain / sent : box.price);
  }

  /** Moves the mixture towards the plane's best selection, by a model of the rate's curvature. */
  private void mix(Box box) {
    double[] way = gains.gram(Objects.requireNonNull(programme).winner());
    int users = gains.users;
    double curvature = 0;
    for (int at = 0; at < way.length; at++) {
      way[at] -= box.gram[at];
      int i = at / users;
      int j = i - i % users + at % users;
      double slope = terms.slopes[i];
      double bend =
          i == j
              ? slope * slope / (gains.weights[i] + Double.MIN_NORMAL)
              : 2 * (slope * receivers.errors[j] + terms.slopes[j] * receivers.errors[i]);
      curvature += bend * way[at] * way[at];
    }
    double step = Matrices.dot(form, way) / curvature;
    for (int at = 0; step > 0 && at < way.length; at++) {
      box.gram[at] += Math.min(1, step) * way[at];
    }
  }

  /** Moves each guess towards the plane's best power, by a stride that halves when it turns. */
  private void moveGuess(Box box) {
    for (int stream = 0; stream < moves.length; stream++) {
      double move = terms.powers[stream] - box.guess[stream];
      boolean turns = move * moves[stream] < 0;
      strides[stream] = turns ? strides[stream] / 2 : Math.min(1, strides[stream] * 1.2);
      moves[stream] = move;
      box.guess[stream] += strides[stream] * move;
    }
  }

  /** Offers the target the design at the guess of a box of one selection. */
  void offer(Box box, int[] selection) {
    target.offer(value(box, stream -> true), selection, heard);
  }

  /**
   * Returns by how much the last plane overrates the mixture, which only a smaller box can mend. A
   * stream without a slope counts as unserved, since no list could tell where it is served well.
   */
  double looseness(Box box) {
    return touched - value(box, stream -> terms.slopes[stream] > 0);
  }

  /** Returns the objective of some streams at the guess, which it scales to the budget. */
  private double value(Box box, IntPredicate counts) {
    double sent = Matrices.sum(box.guess);
    double scale = sent > 1 || (sent > 0 && target.leastPrice() == 0) ? 1 / sent : 1;
    for (int stream = 0; stream < heard.length; stream++) {
      heard[stream] = scale * box.guess[stream];
    }
    receivers.fit(box.gram, heard);
    double rate = 0;
    for (int stream = 0; stream < heard.length; stream++) {
      double sinr = counts.test(stream) ? heard[stream] * receivers.gain(stream, heard) : 0;
      rate += gains.weights[stream] * Elementary.log1p(sinr);
    }
    return target.objective(rate, scale * sent);
  }
}
