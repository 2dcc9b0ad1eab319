package org.trihybrid.jmhtools.history;

import org.trihybrid.jmhtools.pairs.BettingInterval;

/**
 * Says what a link's pairs show. To look further only costs builds, and so takes little evidence.
 * To name a commit takes the same proof as a regression in the gate.
 *
 * @param threshold the smallest step that must be found, as a fraction; half of it is followed up
 * @param claims how many steps could be named at most, which share the risk of a false one
 */
record StepRule(double threshold, int claims) {
  private static final double FALSE_STEP = 0.01;
  private static final double SEARCH_RISK = 0.05;
  private static final int LEAST_PAIRS = 3;

  /** A stretch that seems to differ after this many pairs is split, sure or not. */
  private static final int SPLIT_PAIRS = 8;

  private static final int MOST_PAIRS = 32;
  private static final int LEAST_DRIFT_PAIRS = 8;
  private static final int MOST_DRIFT_PAIRS = 16;

  /** A drift is named from this share of the threshold on, and measured about as finely. */
  private static final double FINE = 0.2;

  /** The states of a link. */
  enum State {
    /** It needs another pair. */
    OPEN,
    /** It holds no step, unless two cancel. */
    FLAT,
    /** Its ends differ. */
    DIFFERS,
    /** The pairs vary too much to tell. */
    UNDECIDED
  }

  /**
   * Judges a link.
   *
   * @param adjacent whether no commit between its ends is left to try
   */
  State of(Link link, boolean adjacent) {
    int pairs = link.takes().size();
    if (link.same() || pairs < LEAST_PAIRS) {
      return link.same() ? State.FLAT : State.OPEN;
    }
    double size = Math.abs(link.change().log());
    double margin = link.change().margin(SEARCH_RISK);
    if (size <= Math.log1p(threshold / 2)) {
      if (size + margin < Math.log1p(threshold)) {
        return State.FLAT;
      }
    } else if (adjacent ? isProved(link) : size > margin || pairs >= SPLIT_PAIRS) {
      return State.DIFFERS;
    }
    return pairs < MOST_PAIRS ? State.OPEN : State.UNDECIDED;
  }

  /** Tells whether the link between the ends of the range needs no more pairs. */
  boolean isFineEnough(Link drift) {
    int pairs = drift.takes().size();
    return drift.same()
        || pairs >= MOST_DRIFT_PAIRS
        || (pairs >= LEAST_DRIFT_PAIRS && drift.change().margin(Change.RISK) < FINE * threshold);
  }

  boolean isDrift(Change change) {
    return change.ratio().excludes(1) && Math.abs(change.log()) > FINE * threshold;
  }

  private boolean isProved(Link link) {
    double risk = FALSE_STEP / (2.0 * claims);
    return new BettingInterval(risk, risk)
        .ratio(
            link.takes().stream().mapToDouble(take -> take.from().seconds()).toArray(),
            link.takes().stream().mapToDouble(take -> take.to().seconds()).toArray())
        .excludes(1);
  }
}
