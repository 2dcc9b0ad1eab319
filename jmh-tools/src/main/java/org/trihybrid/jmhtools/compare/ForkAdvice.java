package org.trihybrid.jmhtools.compare;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.jmhtools.results.ForkValues;
import org.trihybrid.jmhtools.verdict.Finding;
import org.trihybrid.jmhtools.verdict.JudgedCosts;
import org.trihybrid.jmhtools.verdict.Verdict;
import org.trihybrid.report.internal.Interval;

/**
 * Works out how many forks would decide what a report leaves open. A verdict is hardest to reach
 * for a ratio at the threshold, so the plan is for the plausible ratio that lies nearest to it.
 */
final class ForkAdvice {
  /** Round figures, since a spread from a few forks is itself rough. */
  private static final List<Integer> STEPS =
      List.of(3, 5, 8, 10, 15, 20, 30, 40, 50, 75, 100, 150, 200, 300, 500);

  private static final int MOST = STEPS.get(STEPS.size() - 1);
  private static final int TOO_MANY = Integer.MAX_VALUE;

  /** Enough to measure a spread that is not yet known. */
  private static final int FIRST_LOOK = 5;

  /** A ratio is plausible within this many standard errors of the one observed. */
  private static final double PLAUSIBLE = 2;

  private final double alpha;
  private final List<Integer> needs = new ArrayList<>();
  private boolean guessed;

  /** Creates the advice for a report whose intervals each have coverage {@code 1 - alpha}. */
  ForkAdvice(double alpha) {
    this.alpha = alpha;
  }

  /**
   * Returns the finding, with its reason and the forks that it needs if more would decide it.
   *
   * @param standIn the relative spread to assume for a side with one fork, or NaN
   */
  Finding advise(Finding finding, boolean rawData, double standIn) {
    JudgedCosts basis = finding.basis();
    if (basis == null || finding.verdict() != Verdict.INCONCLUSIVE) {
      return finding;
    }
    boolean measured = Math.min(basis.base().size(), basis.current().size()) > 1;
    int forks = measured ? forks(basis, standIn) : Math.max(FIRST_LOOK, forks(basis, standIn));
    needs.add(forks);
    guessed |= !measured;
    String unknown =
        rawData
            ? "One fork cannot show the spread between forks."
            : "No raw data, so the spread between forks is unknown.";
    return finding
        .withForks(finding.forks() + ", needs " + figure(forks))
        .because(measured ? "The forks differ too much to decide." : unknown);
  }

  /** Returns the advice for all the findings so far. */
  List<String> sentences() {
    List<Integer> reachable = needs.stream().filter(forks -> forks != TOO_MANY).sorted().toList();
    List<String> sentences = new ArrayList<>();
    if (!reachable.isEmpty()) {
      sentences.add(plan(reachable));
    }
    if (reachable.size() < needs.size()) {
      sentences.add(
          "Even %s forks would not decide %s: use a quieter machine, longer iterations or a higher threshold."
              .formatted(MOST, share(needs.size() - reachable.size())));
    }
    return sentences;
  }

  private String plan(List<Integer> sorted) {
    int all = sorted.get(sorted.size() - 1);
    int half = sorted.get((sorted.size() - 1) / 2);
    return "About %s forks a side would decide %s: run both sides with -f %s -rf json."
            .formatted(all, share(sorted.size()), all)
        + (half < all ? " About " + half + " would decide at least half." : "")
        + (guessed
            ? " More may be needed, since it takes several forks to measure their spread."
            : "");
  }

  private String share(int count) {
    if (needs.size() == 1) {
      return "the open result";
    }
    return (count == needs.size() ? "all " : count + " of the ") + needs.size() + " open results";
  }

  private int forks(JudgedCosts basis, double standIn) {
    int baseForks = basis.base().size();
    int newForks = basis.current().size();
    double before = known(basis.before().spread(), basis.after().spread(), standIn);
    double after = known(basis.after().spread(), basis.before().spread(), standIn);
    if (Double.isNaN(before + after)) {
      return FIRST_LOOK;
    }
    double reach =
        Math.exp(PLAUSIBLE * Math.sqrt(before * before / baseForks + after * after / newForks));
    double hardest =
        Math.max(basis.ratio() / reach, Math.min(1 + basis.threshold(), basis.ratio() * reach));
    for (int forks : STEPS) {
      Interval planned = ForkValues.planned(hardest, before, after, forks, alpha);
      if (forks > Math.min(baseForks, newForks)
          && Verdict.of(planned, basis.threshold()) != Verdict.INCONCLUSIVE) {
        return forks;
      }
    }
    return TOO_MANY;
  }

  private static double known(double own, double other, double standIn) {
    double borrowed = Double.isNaN(other) ? standIn : other;
    return Double.isNaN(own) ? borrowed : own;
  }

  private static String figure(int forks) {
    return forks == TOO_MANY ? "over " + MOST : Integer.toString(forks);
  }
}
