package org.trihybrid.experiments.internal.reproduce;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trihybrid.experiments.internal.sweep.Metric;
import org.trihybrid.report.internal.Interval;

/**
 * A statement of the paper, as comparisons that must all lie in a range.
 *
 * @param statement what the paper says
 * @param paper the number that it prints, or nothing
 * @param measure what each comparison measures
 * @param range the values that agree with the paper
 * @param comparisons makes them from a figure's base case, so that any method can be judged
 */
record Claim(
    String statement,
    String paper,
    String measure,
    Range range,
    Function<Case, Stream<Comparison>> comparisons) {
  /** Returns a claim that the paper makes in words. */
  static Claim inWords(
      String statement,
      String measure,
      Range range,
      Function<Case, Stream<Comparison>> comparisons) {
    return new Claim(statement, "", measure, range, comparisons);
  }

  /** Returns a percentage that the paper prints, to be met within some points. */
  static Claim percentage(
      String statement, double paper, double points, Function<Case, Comparison> comparison) {
    return new Claim(
        statement,
        String.format(Locale.ROOT, "%.2f %%", paper),
        "value",
        Range.around(paper, points),
        comparison.andThen(Stream::of));
  }

  /**
   * A claim's weakest comparison, whose verdict is the claim's.
   *
   * @param comparison which one it is
   * @param estimate its value
   * @param trials the channels behind each of its means
   * @param verdict its verdict
   * @param holding how many of the claim's comparisons hold
   * @param count how many there are
   */
  record Finding(
      Comparison comparison,
      Interval estimate,
      int trials,
      Verdict verdict,
      long holding,
      int count) {}

  private record Measured(Comparison comparison, Interval estimate) {}

  Finding judge(Samples samples, Metric metric, Case base) {
    List<Measured> all =
        comparisons
            .apply(base)
            .map(
                each ->
                    new Measured(each, Jackknife.of(each.scores(samples, metric), each.ofMeans())))
            .toList();
    Measured weakest =
        all.stream()
            .min(
                Comparator.comparing((Measured each) -> range.judge(each.estimate()))
                    .thenComparingDouble(each -> range.margin(each.estimate().value())))
            .orElseThrow();
    long holding =
        all.stream().filter(each -> range.judge(each.estimate()) == Verdict.HOLDS).count();
    Interval estimate = weakest.estimate();
    int trials = Jackknife.shared(weakest.comparison().scores(samples, metric));
    return new Finding(
        weakest.comparison(), estimate, trials, range.judge(estimate), holding, all.size());
  }
}
