package org.trihybrid.cli.internal.reproduce;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.trihybrid.cli.internal.files.FileErrors;
import org.trihybrid.cli.internal.files.OutputFiles;
import org.trihybrid.cli.internal.plot.Figure;
import org.trihybrid.cli.internal.sweep.Results;
import org.trihybrid.cli.internal.sweep.Runner;
import org.trihybrid.cli.internal.sweep.Scenario;
import org.trihybrid.cli.internal.sweep.Sweep;

/** Runs the studies behind some figures, and writes the figures and their claims to a folder. */
final class Reproduction {
  private final List<PaperFigure> figures;
  private final Path folder;
  private final Map<Study, Results> finished = new EnumMap<>(Study.class);

  Reproduction(List<PaperFigure> figures, Path folder) {
    this.figures = figures;
    this.folder = folder;
  }

  /** Sizes a study. */
  @FunctionalInterface
  interface Plan {
    Scenario of(Study study) throws IOException;
  }

  /** Solves the rows that the folder lacks, after checking that it can be written and drawn to. */
  void solve(Plan plan, Runner runner, PrintWriter err) throws IOException {
    Figure.forFile(Path.of("figure.svg"));
    checkFolder();
    List<Study> studies =
        figures.stream().flatMap(figure -> figure.studies().stream()).distinct().sorted().toList();
    for (Study study : studies) {
      err.println("Sweep " + (finished.size() + 1) + " of " + studies.size() + ": " + study.stem());
      err.flush();
      Path rows = folder.resolve("sweeps").resolve(study.stem());
      finished.put(study, Sweep.of(plan.of(study)).run(rows, runner, err));
    }
  }

  /** Writes the figures, their data and the table. */
  void write(ClaimTable table) throws IOException {
    for (PaperFigure figure : figures) {
      Samples samples = new Samples();
      for (Study study : figure.studies()) {
        study.collect(Objects.requireNonNull(finished.get(study)), samples);
      }
      draw(figure, new Drawing(figure, samples));
      table.add(figure, samples);
    }
    writeText("claims.md", table.markdown());
    writeText("claims.csv", table.csv());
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

  private void draw(PaperFigure figure, Drawing drawing) throws IOException {
    writeText(figure.stem() + ".csv", drawing.csv());
    for (String extension : List.of(".svg", ".png")) {
      Path path = folder.resolve(figure.stem() + extension);
      try (OutputFiles files = new OutputFiles(List.of())) {
        OutputFiles.Output file = files.create(path);
        int columns = figure.methods().size();
        file.commit(() -> Figure.forFile(path).write(drawing.charts(), columns, file.stream()));
      }
    }
  }

  private void writeText(String name, String text) throws IOException {
    try (OutputFiles files = new OutputFiles(List.of())) {
      OutputFiles.Output file = files.create(folder.resolve(name));
      file.commit(() -> file.stream().write(text.getBytes(StandardCharsets.UTF_8)));
    }
  }
}
