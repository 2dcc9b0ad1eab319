package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.trihybrid.Solver;
import org.trihybrid.report.internal.ProgressBar;
import org.trihybrid.report.internal.Terminal;

/** A scenario whose cases are all checked, ready to run into a folder. */
public final class CheckedSweep {
  private final Cases cases;
  private final Manifest manifest;
  private final Set<String> defaults;
  private final Survey survey;
  private final InputFiles inputs;
  private final boolean repairs;

  private CheckedSweep(
      Cases cases,
      Manifest manifest,
      Set<String> defaults,
      Survey survey,
      InputFiles inputs,
      boolean repairs) {
    this.repairs = repairs;
    this.cases = cases;
    this.manifest = manifest;
    this.defaults = defaults;
    this.survey = survey;
    this.inputs = inputs;
  }

  /** Checks every case and every channel of a file, and solves nothing. */
  public static CheckedSweep of(Scenario scenario) throws IOException {
    return of(scenario, Map.of());
  }

  /** Does the same where these solvers are methods too, under their names. */
  public static CheckedSweep of(Scenario scenario, Map<String, Solver> own) throws IOException {
    InputFiles inputs = new InputFiles(scenario);
    Map<String, String> files = inputs.digests();
    Survey survey = new Survey(scenario);
    Cases cases = Cases.open(scenario, own, survey);
    Map<String, String> settings = new TreeMap<>(survey.fixedSettings());
    scenario
        .fixed()
        .forEach(
            (name, value) -> {
              String digest = files.remove(name + "=" + value);
              if (digest != null) {
                settings.put(name, digest);
              }
            });
    Set<String> defaults = new HashSet<>(settings.keySet());
    defaults.removeAll(scenario.fixed().keySet());
    Manifest manifest =
        new Manifest(
            survey.trials(),
            Shard.WHOLE,
            settings,
            scenario.grid(),
            files,
            cases.skipped().keySet());
    return new CheckedSweep(cases, manifest, defaults, survey, inputs, false);
  }

  /** Returns what the user should hear before the run. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(survey.warnings());
    if (!cases.skipped().isEmpty()) {
      warnings.add(
          cases.skipped().size()
              + " of the "
              + manifest.grid().size()
              + " cases are skipped. The first is "
              + cases.skipped().values().iterator().next());
    }
    return warnings;
  }

  /** Returns a line on each file of channels, with its shape as it is read. */
  public List<String> readings() {
    return survey.lines();
  }

  /** Returns a sweep that mends a damaged folder, and does not refuse it. */
  public CheckedSweep repairing() {
    return new CheckedSweep(cases, manifest, defaults, survey, inputs, true);
  }

  /**
   * Solves the rows that the folder lacks, and writes the summary and the plots. Progress and
   * warnings go to {@code err}.
   */
  public Results run(Path path, Runner runner, PrintWriter err) throws IOException {
    try (Folder folder = Folder.lock(path)) {
      fill(folder, manifest, runner, err);
      return Report.write(folder, manifest, survey.labels(), err);
    }
  }

  /** Solves one shard's rows, and returns the folder below {@code path} that holds them. */
  public Path runShard(Path path, Shard shard, Runner runner, PrintWriter err) throws IOException {
    try (Folder folder = Folder.lock(path.resolve(shard.folder()))) {
      fill(folder, manifest.withPart(manifest.trials(), shard), runner, err);
      return folder.path();
    }
  }

  private void fill(Folder folder, Manifest part, Runner runner, PrintWriter err)
      throws IOException {
    Rows rows = part.rows();
    long end = rows.count(part.trials());
    folder.claim(part, defaults);
    if (repairs) {
      Repair.run(folder.path(), rows).ifPresent(err::println);
    }
    try (RowStore store = new RowStore(folder.path(), rows)) {
      // Rows past the trials that are asked for stay, and so do their draws.
      int saved = store.inOrder() == 0 ? 0 : rows.trial(store.inOrder() - 1) + 1;
      Draws.write(folder.path(), cases, Math.max(saved, part.trials()));
      Builds builds = Builds.read(folder.path());
      builds.claim(store, Build.name());
      builds.write(folder.path());
      Terminal.warn(err, builds.mixture(end).stream().toList());
      if (store.inOrder() > 0) {
        err.println(resumed(folder, store.inOrder(), end));
        err.flush();
      }
      try (ProgressBar bar = ProgressBar.start(err, "designs")) {
        Work work = new Work(store, end, inputs, bar);
        if (!work.isDone()) {
          runner.run(work, new RowSolver(cases, rows));
        }
      }
    }
  }

  private static String resumed(Folder folder, long saved, long end) {
    return folder.path()
        + " holds "
        + saved
        + (saved > end
            ? " rows. All stay, and the first " + end + " are used."
            : " of " + end + " rows.");
  }
}
