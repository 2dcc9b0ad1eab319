package org.trihybrid.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Progress;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Score;
import org.trihybrid.internal.model.Search;
import org.trihybrid.internal.model.Whitened;

/**
 * Solves another problem in the place of this one.
 *
 * @param other that problem's search
 * @param back turns its designs into this problem's, with the same rates and powers
 */
public record Recast(Search other, UnaryOperator<Precoder> back) implements Search {
  @Override
  public List<Outcome> stages(Whitened channel, int effort, int threads, Progress progress) {
    List<Outcome> outcomes = new ArrayList<>();
    Precoder last = null;
    Precoder turned = null;
    for (Outcome found : other.stages(channel, effort, threads, progress)) {
      if (turned == null
          || !Objects.requireNonNull(last).digitals().equals(found.precoder().digitals())) {
        last = found.precoder();
        turned = back.apply(last);
      }
      outcomes.add(found.with(turned));
    }
    return outcomes;
  }

  /** Runs a search on this many of the channel's subcarriers. */
  public static Search sampled(Search search, int count) {
    return (channel, effort, threads, progress) ->
        search.stages(channel.sample(count), effort, threads, progress);
  }

  /** Solves a band whose subcarriers are all alike as one of them, and any other as a band. */
  public static Search flat(Search band, Search single, int count) {
    Search copies =
        new Recast(
            sampled(single, 1),
            one -> {
              ComplexMatrix each = one.scaled(stream -> 1 / Math.sqrt(count)).digitals().get(0);
              return one.withDigitals(Collections.nCopies(count, each));
            });
    return (channel, effort, threads, progress) -> {
      List<ComplexMatrix> matrices = channel.source().matrices();
      boolean alike = matrices.stream().allMatch(matrices.get(0)::equals);
      return (alike ? copies : band).stages(channel, effort, threads, progress);
    };
  }

  /** Runs one of two searches, by a test of the channel. That must not depend on the effort. */
  public static Search either(Predicate<Whitened> test, Search first, Search second) {
    return (channel, effort, threads, progress) ->
        (test.test(channel) ? first : second).stages(channel, effort, threads, progress);
  }

  /** Scores the design that a search finds with no effort. */
  public static Score glance(Problem problem, Search search, Whitened channel) {
    return new Score(problem, channel, search.run(channel, 0, 1, Progress.NONE).precoder());
  }

  /** Gives each user of a search with one stream further ones, which carry nothing. */
  public static Search padded(Search single, int streams) {
    return new Recast(
        single,
        one ->
            one.with(
                one.analog(),
                digital -> {
                  Dense wide = new Dense(digital.rows(), digital.columns() * streams);
                  for (int at = 0; at < digital.rows() * digital.columns(); at++) {
                    wide.re[at * streams] = digital.re[at];
                    wide.im[at * streams] = digital.im[at];
                  }
                  return wide;
                }));
  }
}
