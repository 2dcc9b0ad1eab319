package org.trihybrid.benchmarks.gate;

import org.trihybrid.benchmarks.verdict.Limits;
import org.trihybrid.benchmarks.verdict.MetricGates;
import org.trihybrid.benchmarks.verdict.Verdict;

/**
 * What the user asked a gate to judge.
 *
 * @param missing the verdict on something that one build lacks
 */
record Rules(Limits limits, MetricGates gates, Verdict missing) {
  /** Creates rules that judge no secondary metric, and accept nothing missing. */
  Rules(Limits limits) {
    this(limits, new MetricGates(), Verdict.MISSING);
  }
}
