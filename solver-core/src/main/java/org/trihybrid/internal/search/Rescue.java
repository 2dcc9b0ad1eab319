package org.trihybrid.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.trihybrid.Progress;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Whitened;

/**
 * Declares no outage that the search for the fairest design can avoid. That search maximises the
 * least ratio of a rate to its minimum. Where it reaches 1, this goes on from its design. Where it
 * does not, its design is the nearest one.
 *
 * @param own the search for the problem itself
 * @param fair the search for the fairest design
 * @param polish takes a design that meets the minimum rates on towards the problem's objective
 */
public record Rescue(Problem problem, Search own, Search fair, StagedSearch<?> polish)
    implements Search {
  @Override
  public List<Outcome> stages(Whitened channel, int effort, int threads, Progress progress) {
    Ticker ticker = new Ticker(progress, 1);
    List<Outcome> tried = own.stages(channel, effort, threads, ticker);
    int missed = outages(channel, tried);
    if (missed == 0) {
      ticker.end();
      return tried;
    }
    ticker.plan(0);
    List<Outcome> fairest = fair.stages(channel, missed - 1, threads, ticker);
    int nearest = outages(channel, fairest);
    List<Outcome> polished =
        nearest == missed
            ? List.of()
            : polish.from(
                fairest.subList(nearest, missed),
                channel,
                missed - nearest - 1,
                threads,
                new Ticker(Progress.NONE, 0));
    Incumbent best = new Incumbent(problem, channel);
    best.count(tried.get(effort).iterations() + fairest.get(missed - 1).iterations());
    List<Outcome> outcomes = new ArrayList<>();
    for (int stage = 0; stage <= effort; stage++) {
      if (stage < missed) {
        // The steps that led to this design were of another objective.
        Outcome given = fairest.get(stage);
        double[] history = {new Score(problem, channel, given.precoder()).objective()};
        best.offer(new Outcome(given.precoder(), history, given.converged()));
      }
      if (stage >= nearest) {
        best.offer(stage < missed ? polished.get(stage - nearest) : tried.get(stage));
      }
      outcomes.add(best.endStep());
    }
    ticker.end();
    return outcomes;
  }

  /** Returns the number of stages before the first that meets the minimum rates. */
  private int outages(Whitened channel, List<Outcome> stages) {
    int count = 0;
    while (count < stages.size()
        && new Score(problem, channel, stages.get(count).precoder()).merit() <= 0) {
      count++;
    }
    return count;
  }
}
