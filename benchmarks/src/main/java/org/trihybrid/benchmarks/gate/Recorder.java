package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.trihybrid.benchmarks.forks.Budget;
import org.trihybrid.benchmarks.forks.Engine;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.forks.Run;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.benchmarks.verdict.Reporting;

/** Adds rounds of real forks to a recording, and stores it after each. */
record Recorder(Build build, Path file, PrintWriter progress) {
  private static final List<String> MUST_MATCH =
      List.of("cpu", "cores", "os", "jvm", "flags", "build");

  /** Returns the stored recording, or an empty one of the workload. */
  Recording open(Workload workload) throws IOException {
    if (Files.exists(file)) {
      return Recording.read(file);
    }
    return new Recording(
        Recording.FORMAT,
        build.machine().facts(),
        workload.iterations(),
        workload.window().toMillis(),
        workload.rows(build.catalogue()),
        List.of());
  }

  /** Records until there are pairs enough, or until another round would not fit in the time. */
  Recording extend(Recording stored, int pairs, Duration time)
      throws IOException, InterruptedException {
    requireSameMachine(stored);
    Reporting.requireWritable(List.of(file), List.of());
    try (Engine engine = new Engine(progress::println)) {
      Budget budget = new Budget(GateCommand.DEFAULT_BUDGET, System::nanoTime);
      LiveForks forks =
          new LiveForks(
              engine,
              build,
              build,
              stored.iterations(),
              (key, kind) -> kind.of(stored.window()),
              budget);
      Recording recording = stored;
      for (int done = 0; recording.rounds().size() < pairs; done++) {
        if (done > 0 && forks.spent().dividedBy(done).multipliedBy(done + 1L).compareTo(time) > 0) {
          break;
        }
        recording = recording.plus(round(forks, recording));
        recording.write(file);
        progress.println(
            Numbers.clock(forks.spent()) + " pair " + recording.rounds().size() + " of " + pairs);
      }
      return recording;
    }
  }

  private static List<Recording.Take> round(LiveForks forks, Recording recording)
      throws IOException, InterruptedException {
    List<Recording.Take> round = new ArrayList<>();
    List<List<Recording.Take>> rounds = recording.rounds();
    for (RowKey key : recording.rows()) {
      int row = recording.rows().indexOf(key);
      Window window =
          Window.after(
              rounds.stream()
                  .skip(Math.max(0, rounds.size() - 1))
                  .map(last -> recording.pair(last.get(2 * row), last.get(2 * row + 1)))
                  .toList());
      Duration before = forks.spent();
      try {
        List<Run> runs = forks.runs(key, Side.CURRENT, window, GateCommand.DEFAULT_BUDGET);
        Duration each = forks.spent().minus(before).dividedBy(2);
        runs.forEach(run -> round.add(Recording.Take.of(run, window, each)));
      } catch (ForkException e) {
        throw new BadInputException(key.label() + ": " + e.getMessage(), e);
      }
    }
    return round;
  }

  private void requireSameMachine(Recording stored) throws IOException {
    Machine then = new Machine(stored.machine());
    Machine now = build.machine();
    for (String fact : MUST_MATCH) {
      if (!then.fact(fact).equals(now.fact(fact))) {
        throw new BadInputException(
            file
                + " was recorded with "
                + then.summary(List.of(fact))
                + ", not "
                + now.fact(fact)
                + "; name a new file, or use what it has with --pairs "
                + stored.rounds().size());
      }
    }
  }
}
