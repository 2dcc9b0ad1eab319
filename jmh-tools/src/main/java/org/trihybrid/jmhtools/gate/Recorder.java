package org.trihybrid.jmhtools.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.trihybrid.jmhtools.forks.Budget;
import org.trihybrid.jmhtools.forks.Engine;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.pairs.LivePairs;
import org.trihybrid.jmhtools.pairs.Side;
import org.trihybrid.jmhtools.pairs.Window;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.jmhtools.verdict.ReportFlags;

/** Adds rounds of real forks to a recording, and stores it after each. */
record Recorder(BenchmarkJar build, Path file, PrintWriter progress) {
  private static final List<String> MUST_MATCH =
      List.of("cpu", "cores", "os", "jvm", "flags", "build");

  /** Records until there are pairs enough, or until another round would not fit in the time. */
  Recording extend(Recording stored, int pairs, Duration time)
      throws IOException, InterruptedException {
    requireSameMachine(stored);
    ReportFlags.requireWritable(List.of(file), List.of());
    try (Engine engine = new Engine(progress::println)) {
      Budget budget = new Budget(GateCommand.DEFAULT_BUDGET, System::nanoTime);
      LivePairs forks =
          new LivePairs(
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

  private static List<Recording.Take> round(LivePairs forks, Recording recording)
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

  private void requireSameMachine(Recording stored) {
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
