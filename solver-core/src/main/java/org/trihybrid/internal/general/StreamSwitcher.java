package org.trihybrid.internal.general;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.PowerSplit;
import org.trihybrid.internal.search.State;

/**
 * Chooses which streams each subcarrier serves. Each set of them has an optimum of its own, so a
 * climb cannot. A stream is switched on all subcarriers at once. At a given price of power they do
 * not depend on each other, so each then keeps the better of its two states.
 */
final class StreamSwitcher {
  /** A switch is followed up if it loses under this share of a served stream's worth. */
  private static final double PROMISING = 0.35;

  /** A stream with less than this share of the mean power is off. */
  private static final double OFF = 1e-3;

  /** One that is switched off keeps this share, and so its direction. */
  private static final double TRACE = 1e-12;

  private static final double TOLERANCE = 1e-5;

  /** A smaller gain is kept, but is not worth another round. */
  private static final double MATTERS = 1e-3;

  /** The tolerance of the climb that follows a switch up. */
  private static final double LOOSE = 1e-3;

  private static final int MAX_ROUNDS = 4;

  /** Trading one stream for another takes their number squared in trials. */
  private static final int MAX_TRADED = 8;

  private final DesignWorkspace bench;
  private final BandUplink uplink;
  private final int lanes;
  private final int streams;
  private final Dense kept;
  private final PowerSplit split;
  private final double[] weights;
  private final double[] before;
  private final double[] slack;
  private final boolean[] tried;

  /** The streams that each subcarrier served before the switch on trial. */
  private final int[] counts;

  private final double[] powers;
  private double price;
  private double mean;

  /** Whether a switch was worth following up. */
  private boolean close;

  StreamSwitcher(DesignWorkspace bench) {
    this.bench = bench;
    uplink = bench.uplink;
    lanes = bench.problem.subcarriers();
    streams = bench.problem.streams();
    kept = new Dense(uplink.shape.rows(), uplink.shape.columns());
    split = new PowerSplit(bench.problem.users());
    weights = new double[bench.problem.users()];
    before = new double[lanes];
    slack = new double[lanes];
    tried = new boolean[lanes];
    counts = new int[lanes];
    powers = new double[streams];
  }

  /** Improves T behind the phases as they are, and returns whether a switch gained. */
  boolean improve() {
    bench.solveHeld(TOLERANCE);
    Demands demands = bench.problem.demands();
    // Directions, and the choice of the users who rise above their floors, have several optima too.
    bench.contested =
        bench.problem.links().antennas() > 1
            || (demands.aim() == Demands.Aim.SUM && isAnyAtItsFloor());
    if (demands.hasTargets() && lanes * streams == bench.problem.users()) {
      return false;
    }
    int rounds = 0;
    close = false;
    for (boolean gained = bench.goal.power > 0;
        gained && rounds < MAX_ROUNDS;
        rounds += gained ? 1 : 0) {
      remember();
      gained = false;
      for (int stream = 0; stream < streams; stream++) {
        gained |= attempt(stream, -1);
      }
      for (int pair = 0;
          !gained && close && streams <= MAX_TRADED && pair < streams * streams;
          pair++) {
        gained = attempt(pair / streams, pair % streams);
      }
    }
    bench.merit = bench.goal.merit();
    return rounds > 0;
  }

  private boolean isAnyAtItsFloor() {
    double[] floors = bench.problem.demands().floors();
    return IntStream.range(0, floors.length).anyMatch(k -> uplink.rates[k] < 1.01 * floors[k]);
  }

  /** Switches off the served user of least worth, and returns whether another one is left. */
  boolean dropWeakest() {
    int weakest = -1;
    int served = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int user = 0; user < weights.length; user++) {
      double worth = bench.goal.weights[user] * uplink.rates[user];
      if (worth > OFF * bench.merit / weights.length) {
        served++;
        weakest = worth < least ? user : weakest;
        least = Math.min(least, worth);
      }
    }
    for (int at = 0; served > 1 && at < streams * lanes; at++) {
      uplink.multiply(at / lanes, at % lanes, user(at / lanes) == weakest ? TRACE : 1);
    }
    uplink.reshaped();
    return served > 1;
  }

  /** Starts afresh with only the user whose channel is worth the most. */
  void serveStrongest() {
    bench.startStreams();
    double[] shares = bench.problem.weights();
    int best = 0;
    for (int user = 1; user < shares.length; user++) {
      best = shares[user] * uplink.gain(user) > shares[best] * uplink.gain(best) ? user : best;
    }
    for (int at = 0; at < streams * lanes; at++) {
      uplink.multiply(at / lanes, at % lanes, user(at / lanes) == best ? 1 : TRACE);
    }
    uplink.reshaped();
  }

  /** Switches each stream but one off with a chance of a half. */
  void dropAtRandom(UniformRandomProvider random) {
    int spared = random.nextInt(streams);
    for (int stream = 0; stream < streams; stream++) {
      boolean off = stream != spared && random.nextBoolean();
      for (int lane = 0; off && lane < lanes; lane++) {
        uplink.multiply(stream, lane, TRACE);
      }
    }
    uplink.reshaped();
  }

  /** Gives each stream that is nearly off some power, so that a climb can bring it back. */
  void revive(double share) {
    mean = Matrices.sum(uplink.shapePowers) / streams;
    for (int lane = 0; lane < lanes; lane++) {
      for (int stream = 0; stream < streams; stream++) {
        double own =
            bench.problem.demands().hasTargets()
                ? uplink.shapePowers[user(stream)] * bench.problem.users() / streams
                : mean;
        double power = uplink.power(uplink.shape, stream, lane);
        if (power < share * own) {
          uplink.multiply(stream, lane, share * own / power);
        }
      }
    }
    uplink.reshaped();
  }

  /** Notes the evaluated state, and each subcarrier's worth in it. */
  private void remember() {
    kept.copyFrom(uplink.shape);
    split.copyFrom(bench.goal.split);
    System.arraycopy(bench.goal.weights, 0, weights, 0, weights.length);
    price = bench.climb.price;
    mean = bench.goal.power / streams;
    for (int lane = 0; lane < lanes; lane++) {
      before[lane] = worth(lane, price);
      slack[lane] = worth(lane, 0);
    }
  }

  private double worth(int lane, double cost) {
    double worth = 0;
    for (int user = 0; user < weights.length; user++) {
      worth += weights[user] * uplink.rate(user, lane, lane + 1);
    }
    for (int stream = 0; stream < streams; stream++) {
      worth -= cost * uplink.power(uplink.sent, stream, lane);
    }
    return worth;
  }

  /** Switches a stream, or puts it in another's place. Keeps that on the subcarriers that gain. */
  private boolean attempt(int stream, int other) {
    boolean any = false;

    for (int lane = 0; lane < lanes; lane++) {
      counts[lane] = flip(stream, other, lane);
      tried[lane] = counts[lane] > 0;
      any |= tried[lane];
    }
    if (!any) {
      return false;
    }
    evaluate();
    if (!keep(lane -> worth(lane, price) > before[lane] - PROMISING * slack[lane] / counts[lane])) {
      return false;
    }
    bench.contested = true;
    close = true;
    bench.climb.climb(null, LOOSE);
    // The climb has moved the scales into the shape, which the kept subcarriers must follow.
    uplink.shape.copyFrom(uplink.sent);
    for (int user = 0; user < weights.length; user++) {
      double factor = split.scales[user] > 0 ? 1 / Math.sqrt(split.scales[user]) : 0;
      for (int at = user * uplink.entries(); at < (user + 1) * uplink.entries(); at++) {
        uplink.shape.re[at] = factor > 0 ? factor * uplink.shape.re[at] : kept.re[at];
        uplink.shape.im[at] = factor > 0 ? factor * uplink.shape.im[at] : kept.im[at];
      }
    }
    bench.goal.split.copyFrom(split);
    if (!keep(lane -> worth(lane, price) > before[lane] + 10 * TOLERANCE * slack[lane])) {
      return false;
    }
    double merit = bench.climb.climb(null, TOLERANCE);
    if (!State.beats(merit, bench.merit, TOLERANCE)) {
      bench.goal.split.copyFrom(split);
      return keep(lane -> false);
    }
    boolean matters = State.beats(merit, bench.merit, MATTERS);
    bench.merit = merit;
    remember();
    return matters;
  }

  /** Takes the change back on each subcarrier that fails a test, and returns whether any passed. */
  private boolean keep(IntPredicate test) {
    boolean any = false;
    for (int lane = 0; lane < lanes; lane++) {
      tried[lane] = tried[lane] && test.test(lane);
      any |= tried[lane];
      for (int at = lane; !tried[lane] && at < kept.rows() * kept.stride; at += lanes) {
        uplink.shape.re[at] = kept.re[at];
        uplink.shape.im[at] = kept.im[at];
      }
    }
    uplink.reshaped();
    return any;
  }

  private void evaluate() {
    uplink.reshaped();
    uplink.scale(split.scales);
    uplink.evaluate();
  }

  /**
   * Makes the change on one subcarrier at the same power, and returns the streams that it served
   * before, or 0 if the change does not apply there.
   */
  private int flip(int stream, int other, int lane) {
    int served = 0;
    double total = 0;
    for (int each = 0; each < streams; each++) {
      powers[each] = split.scales[user(each)] * uplink.power(kept, each, lane);
      served += powers[each] > OFF * mean ? 1 : 0;
      total += powers[each];
    }
    boolean joins = powers[stream] <= OFF * mean;
    boolean applies = other < 0 ? joins || served > 1 : joins && powers[other] > OFF * mean;
    if (!applies || powers[stream] == 0 || weights[user(stream)] == 0) {
      return 0;
    }
    if (other >= 0) {
      uplink.multiply(stream, lane, powers[other] / powers[stream]);
      uplink.multiply(other, lane, TRACE);
      return served;
    }
    double wanted = joins ? (served == 0 ? mean : total / served) : TRACE * mean;
    uplink.multiply(stream, lane, wanted / powers[stream]);
    for (int each = 0; served > 0 && each < streams; each++) {
      uplink.multiply(each, lane, total / (total - powers[stream] + wanted));
    }
    return Math.max(1, served);
  }

  private int user(int stream) {
    return stream / bench.problem.links().streams();
  }
}
