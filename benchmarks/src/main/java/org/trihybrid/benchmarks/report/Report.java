package org.trihybrid.benchmarks.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trihybrid.benchmarks.text.Escape;
import org.trihybrid.benchmarks.text.TextFiles;

/** A study's report in every format. */
public final class Report {
  private final Study study;
  private final Section advice;
  private final List<Section> details = new ArrayList<>();

  /** Draws the conclusions. */
  public Report(Study study) {
    this.study = study;
    List<Chart> charts = Chart.all(study.rows());
    advice = Findings.recommendations(study.rows());
    details.add(Evidence.omissions(study));
    details.add(Findings.sizes(charts));
    details.add(Findings.exponents(charts));
    details.add(Findings.energyMethods(study.rows()));
    details.addAll(Evidence.measurements(study.rows()));
    details.add(Evidence.accuracy(study));
    details.add(Evidence.machine(study));
    details.removeIf(Section::isEmpty);
  }

  /** Returns the tables, with the recommendation last, where a terminal leaves it in view. */
  public String terminal() {
    StringBuilder text = new StringBuilder();
    for (Section section : sections(details.size())) {
      if (!section.table().isEmpty()) {
        text.append(Escape.terminal(section.title())).append('\n');
        text.append(section.note().isEmpty() ? "" : section.note() + "\n");
        text.append(section.table().terminal().indent(2)).append('\n');
      }
    }
    return text.toString();
  }

  /** Writes study.csv, study.md and study.html. */
  public void write(Path directory) throws IOException {
    TextFiles.replace(directory.resolve("study.csv"), Evidence.spreadsheet(study.rows()).csv());
    TextFiles.replace(directory.resolve("study.md"), markdown());
    TextFiles.replace(directory.resolve("study.html"), Page.render(sections(0)));
  }

  private String markdown() {
    StringBuilder text = new StringBuilder("# Backend study\n");
    for (Section section : sections(0)) {
      text.append("\n## ").append(Escape.markdown(section.title())).append('\n');
      text.append(section.note().isEmpty() ? "" : "\n" + Escape.markdown(section.note()) + "\n");
      text.append(section.table().isEmpty() ? "" : "\n" + section.table().markdown());
    }
    return text.toString();
  }

  private List<Section> sections(int adviceAt) {
    List<Section> sections = new ArrayList<>(details);
    if (!advice.isEmpty()) {
      sections.add(adviceAt, advice);
    }
    return sections;
  }
}
