package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.trihybrid.experiments.internal.sweep.Cases.Case;
import org.trihybrid.report.internal.ProgressBar;

/** A scenario whose cases are all checked, ready to run into a folder. */
public final class CheckedSweep {
  private final List<Case> cases;
  private final Manifest manifest;
  private final Set<String> defaults;
  private final Survey survey;
  private final InputFiles inputs;

  private CheckedSweep(
      List<Case> cases, Manifest manifest, Set<String> defaults, Survey survey, InputFiles inputs) {
    this.cases = cases;
    this.manifest = manifest;
    this.defaults = defaults;
    this.survey = survey;
    this.inputs = inputs;
  }

  /** Checks every case and every channel of a file, and solves nothing. */
  public static CheckedSweep of(Scenario scenario) throws IOException {
    InputFiles inputs = new InputFiles(scenario);
    Map<String, String> files = inputs.digests();
    Survey survey = new Survey(scenario);
    List<Case> cases = Cases.open(scenario, survey);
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
        new Manifest(survey.trials(), Shard.WHOLE, settings, scenario.grid(), files);
    return new CheckedSweep(cases, manifest, defaults, survey, inputs);
  }

  /** Returns what the user should hear before the run. */
  public List<String> warnings() {
    return survey.warnings();
  }

  /**
   * Solves the rows that the folder lacks, and writes the summary and the plots. Progress and
   * warnings go to {@code err}.
   */
  public Results run(Path path, Runner runner, PrintWriter err) throws IOException {
    try (Folder folder = Folder.lock(path)) {
      fill(folder, manifest, runner, err);
      return Report.write(folder, manifest, err);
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
    try (RowStore store = folder.claim(part, defaults)) {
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
