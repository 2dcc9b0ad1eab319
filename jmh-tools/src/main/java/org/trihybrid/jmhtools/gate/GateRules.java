package org.trihybrid.jmhtools.gate;

import org.trihybrid.jmhtools.verdict.Limits;
import org.trihybrid.jmhtools.verdict.MetricGates;
import org.trihybrid.jmhtools.verdict.Verdict;

/**
 * What the user asked a gate to judge.
 *
 * @param missing the verdict on something that one build lacks
 */
record GateRules(Limits limits, MetricGates gates, Verdict missing) {
  /** Creates rules that judge no secondary metric, and accept nothing missing. */
  GateRules(Limits limits) {
    this(limits, new MetricGates(), Verdict.MISSING);
  }
}
