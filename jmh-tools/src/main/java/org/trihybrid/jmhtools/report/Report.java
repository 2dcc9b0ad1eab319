package org.trihybrid.jmhtools.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.Table;
import org.trihybrid.report.internal.files.AtomicFile;

/** A study's report in every format. */
public final class Report {
  private static final String KEY =
      "Shorter bars are better. Ranges in brackets are 95 % intervals of a ratio. The times themselves are only a guide, because a machine's speed changes.";

  /** The terminal keeps to about one screen. */
  private static final int MOST_ON_TERMINAL = 8;

  private final String title;
  private final String headline;
  private final List<String> window;
  private final List<String> preface;
  private final List<Section> answers = new ArrayList<>();
  private final Section omissions;
  private final List<Section> sections = new ArrayList<>();
  private final Table spreadsheet;

  /**
   * Draws the conclusions.
   *
   * @param by the parameters to compare along; empty for those that were raced, or the likely ones
   */
  public Report(Study study, List<String> by, Vocabulary words) {
    List<Row> rows = study.rows();
    List<RowKey> keys = rows.stream().map(Row::key).toList();
    String raced = rows.get(0).machine().facts().get(Rows.RACED);
    List<String> choices =
        Rows.choices(keys, by, raced == null ? words.choices(rows) : List.of(raced.split(", ")));
    List<Question> questions = Question.all(rows, choices, words);
    List<Vocabulary.Answer> further = words.answers(rows);
    title = words.title(choices);
    headline = questions.isEmpty() ? Headline.none(keys, choices) : words.headline(questions);
    window = Evidence.window(study).stream().toList();
    preface = Stream.concat(Stream.of(Evidence.origin(study), KEY), window.stream()).toList();
    spreadsheet = Spreadsheet.of(rows, questions, further, words.columns());
    omissions = Evidence.omissions(study);

    Set<RowKey> shown = new HashSet<>();
    questions.forEach(q -> q.standings().byTime().forEach(row -> shown.add(row.key())));
    further.forEach(answer -> answer.standings().byTime().forEach(row -> shown.add(row.key())));
    questions.forEach(question -> answers.add(question.section()));
    further.forEach(answer -> answers.add(answer.section()));
    sections.addAll(answers);
    sections.add(LeadChange.section(questions));
    sections.add(
        Evidence.others(rows.stream().filter(r -> !shown.contains(r.key())).toList(), words));
    sections.add(omissions);
    sections.addAll(words.appendix(study));
    sections.add(Evidence.machine(study));
    sections.removeIf(Section::isEmpty);
  }

  /**
   * Returns the answers with no tables. The headline is last, where a terminal leaves it in view.
   */
  public String terminal() {
    List<String> lines = new ArrayList<>();
    for (Section section : answers.stream().limit(MOST_ON_TERMINAL).toList()) {
      lines.add(section.title());
      section.paragraphs().forEach(paragraph -> lines.add("  " + paragraph));
    }
    if (answers.size() > MOST_ON_TERMINAL) {
      lines.add("The files have " + (answers.size() - MOST_ON_TERMINAL) + " more questions.");
    }
    for (List<String> row : omissions.table().rows()) {
      lines.add("Left out: " + row.get(0) + (row.get(0).endsWith("?") ? " " : ": ") + row.get(1));
    }
    lines.addAll(window);
    lines.addAll(List.of("", headline));
    return String.join("\n", lines.stream().map(Escape::terminal).toList()).strip() + "\n";
  }

  /** Writes study.csv, study.md and study.html. */
  public void write(Path directory) throws IOException {
    AtomicFile.write(directory.resolve("study.csv"), spreadsheet.csv("\r\n"));
    AtomicFile.write(directory.resolve("study.md"), markdown());
    AtomicFile.write(
        directory.resolve("study.html"), StudyPage.render(title, headline, preface, sections));
  }

  private String markdown() {
    List<String> blocks = new ArrayList<>(List.of("# " + title));
    blocks.add("**" + Escape.markdown(headline) + "**");
    blocks.add(Escape.markdown(preface.get(0)));
    window.forEach(line -> blocks.add(Escape.markdown(line)));
    for (Section section : sections) {
      blocks.add("## " + Escape.markdown(section.title()));
      section.paragraphs().forEach(paragraph -> blocks.add(Escape.markdown(paragraph)));
      blocks.add(withRemarks(section).markdown().strip());
    }
    return String.join("\n\n", blocks) + "\n";
  }

  /** Markdown has no bars, so their remarks join the table, which lists the same rows. */
  private static Table withRemarks(Section section) {
    return section.bars().stream().allMatch(bar -> bar.remark().isEmpty())
        ? section.table()
        : section
            .table()
            .withColumn(
                "Against the leader, with its 95 % interval",
                section.bars().stream().map(Section.Bar::remark).toList());
  }
}
