package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.Row;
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
        workload.rows(build.benchmarks()),
        List.of());
  }

  /** Records until there are pairs enough, or until another round would not fit in the time. */
  Recording extend(Recording stored, int pairs, Duration time)
      throws IOException, InterruptedException {
    requireSameMachine(stored);
    Reporting.requireWritable(file);
    long start = System.nanoTime();
    Recording recording = stored;
    for (int done = 0; recording.rounds().size() < pairs; done++) {
      if (done > 0
          && GateCommand.since(start).dividedBy(done).multipliedBy(done + 1L).compareTo(time) > 0) {
        break;
      }
      recording = recording.plus(round(recording));
      recording.write(file);
      progress.println(
          Numbers.clock(GateCommand.since(start))
              + " pair "
              + recording.rounds().size()
              + " of "
              + pairs);
    }
    return recording;
  }

  private List<Recording.Take> round(Recording recording) throws IOException, InterruptedException {
    List<Recording.Take> round = new ArrayList<>();
    for (RowKey key : recording.rows()) {
      round.add(take(key, recording.iterations()));
      round.add(take(key, recording.iterations()));
    }
    return round;
  }

  private Recording.Take take(RowKey key, int iterations) throws IOException, InterruptedException {
    long start = System.nanoTime();
    try {
      Row row = build.fork(key, iterations, GateCommand.DEFAULT_BUDGET);
      return Recording.Take.of(row, GateCommand.since(start));
    } catch (ForkException e) {
      throw new BadInputException(key.label() + " failed: " + e.getMessage(), e);
    }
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
