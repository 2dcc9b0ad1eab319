package org.trihybrid.jmhtools.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.forks.Heats;
import org.trihybrid.jmhtools.forks.Processes;
import org.trihybrid.jmhtools.pairs.ForkLength;
import org.trihybrid.jmhtools.pairs.LivePairs;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.Side;
import org.trihybrid.jmhtools.pairs.SideFailure;
import org.trihybrid.jmhtools.pairs.Window;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.RowKey;

/** Builds and measures what the bisection asks for, and stores each result at once. */
record HistoryRun(
    List<Repository.Commit> commits,
    List<RowKey> rows,
    HistoryStore store,
    CommitBuilds builds,
    Heats heats,
    ForkLength length,
    Budget budget,
    Consumer<String> progress) {
  /** Takes the rows one after the other, until each is answered or the time is spent. */
  List<Timeline> run(double threshold) throws IOException, InterruptedException {
    StepRule rule = new StepRule(threshold, rows.size() * (commits.size() - 1));
    List<Timeline> lines = new ArrayList<>();
    for (RowKey row : rows) {
      lines.add(trace(row, rule));
    }
    return lines;
  }

  private Timeline trace(RowKey row, StepRule rule) throws IOException, InterruptedException {
    while (true) {
      Timeline line = new Timeline(row, commits, store, rule);
      Timeline.Span next = Bisection.next(line).orElse(null);
      if (next == null || budget.isSpent()) {
        return line;
      }
      Optional<BenchmarkJar> from = jar(next.from(), row);
      Optional<BenchmarkJar> to = from.isEmpty() ? from : jar(next.to(), row);
      if (next.from() < next.to() && from.isPresent() && to.isPresent()) {
        measure(line.link(next), next, from.get(), to.get());
      }
      store.save();
    }
  }

  /** Returns the commit's jar if it holds the row, and stores whether it does. */
  private Optional<BenchmarkJar> jar(int place, RowKey row)
      throws IOException, InterruptedException {
    Repository.Commit commit = commits.get(place);
    Optional<BenchmarkJar> jar = builds.of(commit, budget);
    Optional<String> lack = jar.flatMap(built -> built.lacks(row));
    if (lack.isPresent()) {
      store.skip(commit, List.of(row), "It " + lack.get() + ".");
      return Optional.empty();
    }
    jar.ifPresent(built -> store.admit(commit, row));
    return jar;
  }

  private void measure(Link link, Timeline.Span span, BenchmarkJar from, BenchmarkJar to)
      throws IOException, InterruptedException {
    if (from.isSameAs(to)) {
      store.put(link.ofSameCode());
      return;
    }
    Side first = ThreadLocalRandom.current().nextBoolean() ? Side.BASELINE : Side.CURRENT;
    try {
      Pair pair =
          LivePairs.of(heats, from, to, length, rows.size(), budget)
              .pair(link.row(), first, Window.after(link.pairs()), budget.left());
      store.put(link.plus(pair));
      store.machines.add(to.machine().summary(List.of("cpu", "cores", "jvm", "flags")));
      progress.accept(
          "%s: %s against %s, pair %s"
              .formatted(
                  link.row().label(),
                  commits.get(span.to()).name(),
                  commits.get(span.from()).name(),
                  link.takes().size() + 1));
    } catch (SideFailure e) {
      Processes.requireNoShutdown();
      Repository.Commit failed = commits.get(e.side() == Side.BASELINE ? span.from() : span.to());
      store.skip(failed, List.of(link.row()), "Its fork failed: " + e.fault());
      progress.accept(link.row().label() + " fails in " + failed.name());
    } catch (ForkException late) {
      progress.accept("The time ran out");
    }
  }
}
