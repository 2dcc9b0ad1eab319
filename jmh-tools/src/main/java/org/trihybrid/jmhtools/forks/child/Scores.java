package org.trihybrid.jmhtools.forks.child;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Makes a {@link Turn} of the scores that JMH's threads gave for one iteration.
 *
 * @param length the iteration's seconds
 */
record Scores(BenchmarkParams benchmark, IterationResult result, double length) {
  private static final String TIME = "s/op";

  /** JMH's unit for {@code @AuxCounters} of events. */
  private static final String EVENTS = "#";

  Turn turn(Usage usage) {
    Map<String, Reading> members = new LinkedHashMap<>();
    Map<String, Reading> metrics = new LinkedHashMap<>();
    Map<String, List<Turn.Bin>> samples = new LinkedHashMap<>();
    List<Result<?>> all = typed(result.getRawPrimaryResults());
    addSamples("", all, samples);
    for (String name : result.getRawSecondaryResults().keys()) {
      List<Result<?>> threads = typed(result.getRawSecondaryResults().get(name));
      if (benchmark.getThreadGroupLabels().contains(name)) {
        members.put(name, time(threads));
        addSamples(name, threads, samples);
      } else {
        metrics.put(name, metric(threads, usage.calls()));
      }
    }
    return new Turn(time(all), members, metrics, samples, length, usage);
  }

  /**
   * JMH counts the operations only of all threads together. Several threads are therefore taken to
   * keep their rates for the whole turn, as they do while they wait for one that has stalled.
   */
  private Reading time(List<Result<?>> threads) {
    if (benchmark.getMode() == Mode.SampleTime || benchmark.getMode() == Mode.SingleShotTime) {
      Reading sum = new Reading(0, 0, TIME);
      for (Result<?> thread : threads) {
        long count = thread.getSampleCount();
        sum =
            count == 0
                ? sum
                : sum.plus(new Reading(count * thread.getScore(), (double) count, TIME));
      }
      return sum;
    }
    double rate = rate(threads);
    double counted = (double) result.getMetadata().getMeasuredOps();
    double seconds = benchmark.getThreads() == 1 && counted > 0 ? counted / rate : length;
    return new Reading(threads.size() * seconds, rate * seconds, TIME);
  }

  /** A count of events is given for one call, since a turn's length means nothing to the user. */
  private Reading metric(List<Result<?>> threads, double calls) {
    String unit = threads.get(0).getScoreUnit();
    if (!(threads.get(0) instanceof ScalarResult)) {
      double operations = rate(threads) * length;
      return benchmark.getMode() == Mode.Throughput
          ? new Reading(operations, length, unit)
          : new Reading(threads.size() * length, operations, unit);
    }
    double sum = 0;
    for (Result<?> thread : threads) {
      sum += thread.getScore();
    }
    return unit.equals(EVENTS)
        ? new Reading(sum, calls, EVENTS + "/op")
        : Reading.of(sum / threads.size(), unit);
  }

  /** Returns the operations a second of all the threads. */
  private double rate(List<Result<?>> threads) {
    double rate = 0;
    for (Result<?> thread : threads) {
      rate += benchmark.getMode() == Mode.Throughput ? thread.getScore() : 1 / thread.getScore();
    }
    return rate;
  }

  private void addSamples(String name, List<Result<?>> threads, Map<String, List<Turn.Bin>> to) {
    if (benchmark.getMode() == Mode.SampleTime) {
      List<Turn.Bin> bins = new ArrayList<>();
      for (Result<?> thread : threads) {
        Iterator<Map.Entry<Double, Long>> raw = thread.getStatistics().getRawData();
        while (raw.hasNext()) {
          Map.Entry<Double, Long> bin = raw.next();
          bins.add(new Turn.Bin(bin.getKey(), bin.getValue()));
        }
      }
      to.put(name, bins);
    }
  }

  /** JMH's collections of results have a raw type. */
  private static List<Result<?>> typed(Collection<?> results) {
    List<Result<?>> list = new ArrayList<>();
    for (Object each : results) {
      list.add((Result<?>) each);
    }
    return list;
  }
}
