package org.trihybrid.jmhtools.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.trihybrid.jmhtools.forks.Cycles;
import org.trihybrid.jmhtools.forks.Totals;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.Side;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.MetricGates;

/**
 * What a row's forks show beside its verdict: its percentiles and counters, and any other measure
 * of its time that tells another story than the total does.
 */
final class OtherMeasures {
  /** The collector matters once its share of the time moves by this much. */
  private static final double COLLECTOR_SHARE = 0.02;

  /** A fork's few seconds hold too few calls for the others to be more than noise. */
  private static final String HIDDEN_PERCENTILES = "(.*:)?(p0\\.00|p0\\.9999|p1\\.00)";

  private final RowKey key;
  private final List<Pair> pairs;
  private final double ratio;
  private final List<Finding> figures = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  /** Takes at least one pair. Metrics that are gated are left out, as they have their verdicts. */
  OtherMeasures(RowKey key, List<Pair> pairs, MetricGates gates) {
    this.key = key;
    this.pairs = pairs;
    ratio = median(Pair::ratio);
    addTypicalCall();
    addMean();
    for (String name : pairs.get(0).base().metrics().keySet()) {
      if (gates.of(name).isEmpty() && !name.matches(HIDDEN_PERCENTILES)) {
        addMetric(name);
      }
    }
  }

  List<Finding> figures() {
    return figures;
  }

  List<String> sentences() {
    return sentences;
  }

  private void addTypicalCall() {
    double typical = median(Pair::typical);
    if (Pair.differ(ratio, typical) && !key.isSingleShot()) {
      say(
          "the typical call takes %s times as long as before, and all calls together %s times. The %s pays more for something that comes now and then.%s"
              .formatted(
                  times(typical),
                  times(ratio),
                  (ratio > typical ? Side.CURRENT : Side.BASELINE).title(),
                  collectorMoved()
                      ? ""
                      : " If a timer sets that off, it counts at least double here."));
    }
  }

  /** The median pair hides what only some forks pay. */
  private void addMean() {
    double mean = StatUtils.mean(each(Pair::ratio));
    if (Pair.differ(ratio, mean) && !key.isSingleShot()) {
      double[] all = each(Pair::ratio);
      say(
          "the pairs disagree. Their ratios run from %s to %s, with a mean of %s."
              .formatted(times(StatUtils.min(all)), times(StatUtils.max(all)), times(mean)));
    }
  }

  private void addMetric(String name) {
    double[] base = each(pair -> pair.base().metric(name));
    double[] current = each(pair -> pair.current().metric(name));
    boolean positive = StatUtils.min(base) > 0 && StatUtils.min(current) > 0;
    double before = StatUtils.mean(base);
    double after = positive ? before * Cycles.ratio(current, base) : StatUtils.mean(current);
    boolean shown =
        switch (name) {
          case Totals.PROCESSOR -> tellOfProcessor(after / before);
          case Totals.COLLECTOR -> tellOfCollector();
          default -> !Double.isNaN(before + after);
        };
    if (shown) {
      Reading reading = pairs.get(0).base().metrics().get(name);
      String unit = reading == null ? "" : reading.unit();
      figures.add(Finding.movement(key.label(), before, after).named(name, unit));
    }
  }

  /** The system counts processor time in ticks, which are too coarse for a few shots. */
  private boolean tellOfProcessor(double processor) {
    boolean differs = Pair.differ(ratio, processor) && !key.isSingleShot();
    if (differs) {
      say(
          "a call takes %s times the processor time, counting all threads, and %s times the time. --gate-rise %s judges that."
              .formatted(times(processor), times(ratio), Totals.PROCESSOR));
    }
    return differs;
  }

  private boolean tellOfCollector() {
    if (collectorMoved()) {
      say(
          "the collector's pauses went from %s %% to %s %% of the time."
              .formatted(
                  Math.round(100 * collector(Pair::base)),
                  Math.round(100 * collector(Pair::current))));
    }
    return collectorMoved();
  }

  private boolean collectorMoved() {
    return Math.abs(collector(Pair::current) - collector(Pair::base)) > COLLECTOR_SHARE;
  }

  private double collector(Function<Pair, ForkSummary> side) {
    return StatUtils.mean(each(pair -> side.apply(pair).collectorShare(key.threads())));
  }

  private void say(String sentence) {
    sentences.add("In " + key.label() + ", " + sentence);
  }

  private double median(ToDoubleFunction<Pair> value) {
    return Cycles.median(each(value));
  }

  private double[] each(ToDoubleFunction<Pair> value) {
    return pairs.stream().mapToDouble(value).toArray();
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, "%.2f", ratio);
  }
}
