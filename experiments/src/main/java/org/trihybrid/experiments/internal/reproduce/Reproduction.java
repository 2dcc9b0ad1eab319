package org.trihybrid.experiments.internal.reproduce;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trihybrid.experiments.internal.sweep.CheckedSweep;
import org.trihybrid.experiments.internal.sweep.Results;
import org.trihybrid.experiments.internal.sweep.Runner;
import org.trihybrid.experiments.internal.sweep.Scenario;
import org.trihybrid.report.internal.chart.Figure;
import org.trihybrid.report.internal.files.AtomicFile;
import org.trihybrid.report.internal.files.FileErrors;
import org.trihybrid.report.internal.files.OutputFiles;

/** Runs the studies behind some figures, and writes the figures and their claims to a folder. */
public final class Reproduction {
  private final List<Integer> numbers;
  private final boolean quick;
  private final @Nullable Integer trials;
  private final Path folder;
  private final List<PaperFigure> figures;
  private final Map<Study, Results> finished = new EnumMap<>(Study.class);

  /** Checks the request. No numbers mean every figure, and no trials each scenario's own. */
  public Reproduction(List<Integer> numbers, boolean quick, @Nullable Integer trials, Path folder) {
    if (trials != null && quick) {
      throw new IllegalArgumentException("--quick and --trials both set the trials; drop one");
    }
    if (trials != null && trials < 2) {
      throw new IllegalArgumentException(
          "an interval needs 2 or more trials, but --trials is " + trials);
    }
    List<PaperFigure> all = List.of(PaperFigure.values());
    for (int number : numbers) {
      if (number < 1 || number > all.size()) {
        throw new IllegalArgumentException(
            "there is no figure " + number + "; choose from 1 to " + all.size());
      }
    }
    this.numbers = numbers.stream().distinct().sorted().toList();
    this.quick = quick;
    this.trials = trials;
    this.folder = folder;
    figures =
        all.stream().filter(each -> numbers.isEmpty() || numbers.contains(each.number())).toList();
  }

  /** Solves and writes everything, and returns the claims' verdicts as a table for a terminal. */
  public String run(Runner runner, PrintWriter err) throws IOException {
    solve(runner, err);
    ClaimTable table = new ClaimTable(command());
    write(table, err);
    return table.terminal();
  }

  private Scenario sized(Study study) throws IOException {
    if (trials != null) {
      return study.scenario().withTrials(trials);
    }
    return quick ? study.scenario().withTrials(study.quickTrials()) : study.scenario();
  }

  /** Returns the command with the flags that bear on the values. */
  private String command() {
    String chosen = numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    return "trihybrid reproduce"
        + (quick ? " --quick" : "")
        + (numbers.isEmpty() ? "" : " --figures " + chosen)
        + (trials == null ? "" : " --trials " + trials);
  }

  /** Solves the rows that the folder lacks, after checking that it can be written and drawn to. */
  private void solve(Runner runner, PrintWriter err) throws IOException {
    Figure.forFile(Path.of("figure.svg"));
    checkFolder();
    List<Study> studies =
        figures.stream().flatMap(figure -> figure.studies().stream()).distinct().sorted().toList();
    for (Study study : studies) {
      err.println("Sweep " + (finished.size() + 1) + " of " + studies.size() + ": " + study.stem());
      err.flush();
      Path rows = folder.resolve("sweeps").resolve(study.stem());
      finished.put(study, CheckedSweep.of(sized(study)).run(rows, runner, err));
    }
  }

  /** Writes the figures, their data and the table. */
  private void write(ClaimTable table, PrintWriter err) throws IOException {
    for (PaperFigure figure : figures) {
      Samples samples = new Samples();
      for (Study study : figure.studies()) {
        study.collect(Objects.requireNonNull(finished.get(study)), samples);
      }
      draw(figure, new Drawing(figure, samples), err);
      table.add(figure, samples);
    }
    AtomicFile.write(folder.resolve("claims.md"), table.markdown());
    AtomicFile.write(folder.resolve("claims.csv"), table.csv());
  }

  private void checkFolder() throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException("cannot write to " + folder + ": it is not a folder; choose another");
    }
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException failure) {
      throw FileErrors.cannot("write to", folder, failure);
    }
    try (OutputFiles drafts = new OutputFiles(List.of())) {
      drafts.create(folder.resolve("claims.md"));
    }
  }

  private void draw(PaperFigure figure, Drawing drawing, PrintWriter err) throws IOException {
    AtomicFile.write(folder.resolve(figure.stem() + ".csv"), drawing.csv());
    int columns = figure.methods().size();
    for (String extension : Figure.EXTENSIONS) {
      Path path = folder.resolve(figure.stem() + "." + extension);
      if (Figure.mayReplace(path, err)) {
        AtomicFile.write(
            path, stream -> Figure.forFile(path).write(drawing.charts(), columns, stream));
      }
    }
  }
}
