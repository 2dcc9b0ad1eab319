package org.trihybrid.jmhtools.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.pairs.BlindSpots;
import org.trihybrid.jmhtools.report.Check;
import org.trihybrid.jmhtools.report.HeatRecord;
import org.trihybrid.jmhtools.report.Rows;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Machine;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;

/** A study in progress, kept in its result file so that an interruption loses one heat at most. */
final class StudyStore {
  /** The commit may differ: "build" already says whether the code does. */
  private static final List<String> MUST_MATCH =
      List.of(
          "cpu", "cores", "os", "jvm", "flags", "build", "fork time", Rows.RACED, Check.PARAMETER);

  private final Path file;
  private final Function<RowKey, Machine> machines;
  private final Study.Sitting sitting;
  private final Set<Study.Sitting> sittings = new LinkedHashSet<>();
  private final Set<RowKey> failed = new HashSet<>();
  private final Map<RowKey, Row> rows = new LinkedHashMap<>();
  private final Map<String, Check> checks = new LinkedHashMap<>();
  private final Map<String, String> omissions = new LinkedHashMap<>();

  StudyStore(
      Path file, Function<RowKey, Machine> machines, Study.Sitting sitting, List<Check> checked) {
    this.file = file;
    this.machines = machines;
    this.sitting = sitting;
    checked.forEach(check -> checks.put(check.backend(), check));
  }

  /** Takes up the stored forks if they were measured alike, and otherwise sets the file aside. */
  void resume(boolean fresh, PrintWriter progress) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    Study stored;
    try {
      stored = Study.read(file);
    } catch (BadInputException e) {
      setAside("" + e.getMessage(), progress);
      return;
    }
    Optional<String> obstacle = fresh ? Optional.of("--fresh") : obstacle(stored);
    if (obstacle.isPresent()) {
      setAside(obstacle.get(), progress);
      return;
    }
    stored.rows().forEach(row -> rows.put(row.key(), row));
    sittings.addAll(stored.sittings());
    stored.checks().forEach(check -> checks.putIfAbsent(check.backend(), check));
    int forks = stored.rows().stream().mapToInt(Row::forks).sum();
    progress.println("Resuming with " + forks + " forks from " + file + "; --fresh starts again.");
  }

  Optional<Row> row(RowKey key) {
    return Optional.ofNullable(rows.get(key));
  }

  int forks(RowKey key) {
    return row(key).map(Row::forks).orElse(0);
  }

  /** Tells whether a fork of the row has failed since this command began. */
  boolean hasFailed(RowKey key) {
    return failed.contains(key);
  }

  /** Stores a heat, which has one run for each key. */
  void add(List<RowKey> keys, List<Run> runs) throws IOException {
    int heat =
        rows.values().stream().flatMap(r -> HeatRecord.of(r).heats().stream()).reduce(0, Math::max);
    for (int i = 0; i < keys.size(); i++) {
      RowKey key = keys.get(i);
      Run run = runs.get(i);
      if (run.isMeasured()) {
        Row fork = RunRow.of(key, run);
        Row row = row(key).map(r -> r.merge(fork)).orElseGet(() -> fork.on(machineFor(fork)));
        HeatRecord before = row(key).map(HeatRecord::of).orElse(HeatRecord.NONE);
        rows.put(key, before.extend(row, heat + 1, run.steady()));
        sittings.add(sitting);
        if (!run.paused()) {
          omit("Work between turns", BlindSpots.NOT_STOPPED);
        }
      } else if (!run.fault().isEmpty()) {
        failed.add(key);
        omit(key.label(), "Its fork failed: " + run.fault());
      }
    }
    save();
  }

  void omit(String what, String why) {
    omissions.put(what, why);
  }

  void save() throws IOException {
    if (!rows.isEmpty()) {
      study().write(file);
    }
  }

  Study study() {
    return new Study(
        List.copyOf(rows.values()),
        List.copyOf(sittings),
        List.copyOf(checks.values()),
        new LinkedHashMap<>(omissions));
  }

  private Machine machineFor(Row row) {
    Check check = checks.get(row.key().parameter(Check.PARAMETER));
    Machine machine = machines.apply(row.key());
    String backend =
        check == null ? row.machine().facts().get(Check.PARAMETER) : check.description();
    return backend == null ? machine : machine.with(Check.PARAMETER, backend);
  }

  private Optional<String> obstacle(Study stored) {
    for (Row row : stored.rows()) {
      for (String fact : MUST_MATCH) {
        if (!row.machine().fact(fact).equals(machineFor(row).fact(fact))) {
          return Optional.of(fact.equals(Rows.RACED) ? "another race" : "a change of " + fact);
        }
      }
      Check check = checks.get(row.key().parameter(Check.PARAMETER));
      if (check != null && !check.passed()) {
        return Optional.of(check.backend() + " now fails its check");
      }
    }
    return Optional.empty();
  }

  private void setAside(String reason, PrintWriter progress) throws IOException {
    int number = 1;
    while (Files.exists(file.resolveSibling("study-" + number + ".json"))) {
      number++;
    }
    Path kept = Files.move(file, file.resolveSibling("study-" + number + ".json"));
    progress.println("Starting again (" + reason + "); the earlier file is now " + kept + ".");
  }
}
