package org.trihybrid.benchmarks.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.benchmarks.suites.QualityProfiler;
import org.trihybrid.jmhtools.report.Check;
import org.trihybrid.jmhtools.report.Question;
import org.trihybrid.jmhtools.report.Rows;
import org.trihybrid.jmhtools.report.Section;
import org.trihybrid.jmhtools.report.Study;
import org.trihybrid.jmhtools.report.Vocabulary;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Words;

/** Puts the kit's own suites and parameters into plain words. Any others keep their names. */
final class KitVocabulary implements Vocabulary {
  /** The parameter that tells apart the rows of a backend that is raced against itself. */
  static final String COPY = "copy";

  static final String BACKEND = Check.PARAMETER;
  static final String BUILTIN = "builtin";
  static final List<String> CHOICES = List.of(BACKEND, "method", "strategy", COPY);
  static final String BACKEND_SUITE = "BackendBenchmark.design";
  static final String SEARCH_SUITE = "CodScalingBenchmark.search";

  private static final Map<String, String> SUBJECTS =
      Map.of(
          BACKEND_SUITE,
          "a whole design",
          "DesignBenchmark.design",
          "a whole design",
          "HardwareBenchmark.design",
          "a whole design",
          "FUpdateBenchmark.update",
          "the paper's precoder update (f update)",
          "EnergySolverBenchmark.solve",
          "one energy-efficiency solve",
          SEARCH_SUITE,
          "the paper's search over points (COD)");

  private static final List<String> SIZES = List.of("ports", "users");
  private static final List<String> ORDER =
      List.of("ports", "points", "users", "architecture", "objective", "snr", "threads");

  private static final Map<String, String> PHRASES =
      Map.of(
          "architecture=fc", "fully connected",
          "architecture=pc", "partially connected",
          "architecture=fd", "fully digital",
          "objective=se", "for spectral efficiency",
          "objective=ee", "for energy efficiency",
          "threads=1", "one thread",
          "users=1", "one user");

  @Override
  public String title(List<String> choices) {
    return choices.contains(BACKEND) ? "Backend study" : Vocabulary.super.title(choices);
  }

  @Override
  public List<String> choices(List<Row> rows) {
    List<RowKey> keys = rows.stream().map(Row::key).toList();
    return keys.stream().anyMatch(KitVocabulary::isOwn)
            || Rows.varying(keys).stream().anyMatch(CHOICES::contains)
        ? CHOICES
        : List.of();
  }

  @Override
  public List<String> sizes(RowKey problem) {
    return isOwn(problem) ? SIZES : Vocabulary.super.sizes(problem);
  }

  @Override
  public String between(String size, String low, String high) {
    return SIZES.contains(size)
        ? low + " and " + high + " " + size
        : Vocabulary.super.between(size, low, high);
  }

  @Override
  public String problem(RowKey key) {
    return subject(key) + at(key);
  }

  /** Returns the question that the rows answer, when they differ in the kit's own choices. */
  String question(List<RowKey> keys) {
    List<String> varying = CHOICES.stream().filter(c -> Rows.varies(keys, c)).toList();
    return varying.isEmpty() && Rows.varies(keys, "points")
        ? growth(keys.get(0), "points")
        : question(keys, varying);
  }

  @Override
  public String question(List<RowKey> keys, List<String> varying) {
    RowKey first = keys.get(0);
    List<String> methods = keys.stream().map(key -> key.parameter("method")).sorted().toList();
    List<String> asked =
        varying.stream().map(c -> c.equals(COPY) ? BACKEND : c).distinct().toList();
    String choice =
        methods.equals(List.of("dqtfp", "ldtfp"))
            ? "DQTFP or LDTFP"
            : "Which " + Words.list(asked.isEmpty() ? List.of(BACKEND) : asked, "and");
    return choice
        + " for "
        + problem(first.without(isOwn(first) && CHOICES.containsAll(varying) ? CHOICES : varying))
        + "?";
  }

  /** DQTFP has no strategy, so its row does not name one. */
  @Override
  public String choice(RowKey key, List<String> varying) {
    Set<String> named = new LinkedHashSet<>(varying.contains(COPY) ? List.of(BACKEND) : List.of());
    named.addAll(varying);
    named.remove(COPY);
    if (varying.size() > 1 && key.parameter("method").equals("dqtfp")) {
      named.remove("strategy");
    }
    String copy = varying.contains(COPY) ? key.parameter(COPY) : "";
    return Vocabulary.super.choice(key, List.copyOf(named))
        + (copy.isEmpty() ? "" : " (copy " + copy + ")");
  }

  @Override
  public String headline(List<Question> questions) {
    return DesignHeadline.of(questions).orElseGet(() -> Vocabulary.super.headline(questions));
  }

  @Override
  public List<String> remarks(Question question) {
    String share = QualityProfiler.BACKEND_SHARE;
    List<String> shares =
        question.standings().byTime().stream()
            .filter(row -> row.secondary().containsKey(share))
            .limit(2)
            .map(row -> Math.round(row.secondaryMean(share)) + " % on " + question.name(row))
            .toList();
    List<String> remarks = new ArrayList<>();
    if (!shares.isEmpty()) {
      remarks.add(
          "The backend's operations take this share of the time: "
              + Words.list(shares, "and")
              + ".");
    }
    for (Row row : question.standings().byTime()) {
      if (row.machine().facts().getOrDefault(BACKEND, "").contains(OpenBlas.HELD_BACK)) {
        remarks.add(
            "OPENBLAS_CORETYPE holds "
                + question.name(row)
                + " to a kernel that is narrower than this CPU allows; unset it for a fair race.");
      }
    }
    return remarks;
  }

  @Override
  public List<Vocabulary.Answer> answers(List<Row> rows) {
    return Growth.all(rows).stream()
        .map(growth -> new Vocabulary.Answer(growth.standings(), growth.section()))
        .toList();
  }

  @Override
  public List<Section> appendix(Study study) {
    return List.of(BackendTable.of(study));
  }

  @Override
  public Map<String, String> columns() {
    return Map.of("backend_percent", QualityProfiler.BACKEND_SHARE);
  }

  static String growth(RowKey key, String axis) {
    return "How does the time of %s grow with the %s%s?"
        .formatted(subject(key), axis, at(key.without(CHOICES).without(List.of(axis))));
  }

  /** Returns the settings, as in "64 fixed ports, 16 users, fully connected". */
  static String settings(RowKey key) {
    if (!isOwn(key)) {
      return key.settings();
    }
    List<String> parts = new ArrayList<>();
    for (String name : ORDER) {
      String value = key.parameter(name);
      if (!value.isEmpty()) {
        String unit = name.equals("snr") ? "dB" : name;
        boolean fixed = name.equals("ports") && key.parameter("array").equals("fpa");
        parts.add(
            PHRASES.getOrDefault(name + "=" + value, value + (fixed ? " fixed " : " ") + unit));
      }
    }
    parts.add(key.without(ORDER).without(List.of("array")).settings());
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }

  private static boolean isOwn(RowKey key) {
    return SUBJECTS.containsKey(key.shortName());
  }

  private static String subject(RowKey key) {
    return SUBJECTS.getOrDefault(key.shortName(), key.shortName());
  }

  private static String at(RowKey key) {
    return settings(key).isEmpty() ? "" : " at " + settings(key);
  }
}
