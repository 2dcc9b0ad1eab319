package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.trihybrid.benchmarks.results.RowKey;

/** Puts the kit's own suites and parameters into plain words. Any others keep their names. */
public final class Wording {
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

  private static final Map<String, String> BACKENDS =
      Map.of(
          Rows.BUILTIN,
          "The default, which needs no library.",
          "ejml",
          "A matrix library in Java, made for small matrices.",
          "commons-math",
          "A general mathematics library in Java.",
          "jblas",
          "An older native BLAS and LAPACK, which copies its operands at each call.",
          "openblas",
          "A current native BLAS, with LAPACK's complex routines.");

  private Wording() {}

  /** Returns the question that the rows answer, when they differ in the kit's own choices. */
  public static String question(List<RowKey> keys) {
    List<String> varying = Rows.CHOICES.stream().filter(c -> Rows.varies(keys, c)).toList();
    return varying.isEmpty() && Rows.varies(keys, "points")
        ? growth(keys.get(0), "points")
        : question(keys, varying);
  }

  static String question(List<RowKey> keys, List<String> varying) {
    RowKey problem = keys.get(0).without(Rows.CHOICES).without(varying);
    List<String> methods = keys.stream().map(key -> key.parameter("method")).sorted().toList();
    List<String> asked =
        varying.stream().map(c -> c.equals(Rows.COPY) ? Rows.BACKEND : c).distinct().toList();
    String choice =
        methods.equals(List.of("dqtfp", "ldtfp"))
            ? "DQTFP or LDTFP"
            : "Which " + list(asked.isEmpty() ? List.of(Rows.BACKEND) : asked, "and");
    return choice
        + " for "
        + problem(isOwn(problem) ? problem : keys.get(0).without(varying))
        + "?";
  }

  static String growth(RowKey key, String axis) {
    return "How does the time of %s grow with the %s%s?"
        .formatted(subject(key), axis, at(key.without(Rows.CHOICES).without(List.of(axis))));
  }

  /** Returns what is solved and at which settings. */
  static String problem(RowKey key) {
    return subject(key) + at(key);
  }

  static boolean isOwn(RowKey key) {
    return SUBJECTS.containsKey(key.shortName());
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

  /** Names a row by the parameters in which it differs from its rivals, as in "ejml newton". */
  static String choice(RowKey key, List<String> varying) {
    boolean hasStrategy = !key.parameter("method").equals("dqtfp");
    boolean isCopy = varying.contains(Rows.COPY);
    List<String> words = new ArrayList<>();
    if (isCopy && !varying.contains(Rows.BACKEND)) {
      words.add(key.parameter(Rows.BACKEND));
    }
    for (String name : varying) {
      String value = key.parameter(name);
      if (!value.isEmpty() && (hasStrategy || varying.size() == 1 || !name.equals("strategy"))) {
        boolean bare = value.matches("[-+\\d.]+|true|false");
        words.add(
            name.equals(Rows.COPY) ? "(copy " + value + ")" : bare ? name + "=" + value : value);
      }
    }
    return words.isEmpty() ? "the default" : String.join(" ", words);
  }

  static String backend(String name) {
    return BACKENDS.getOrDefault(name, "");
  }

  /** Joins words as in "a, b and c". */
  static String list(List<String> words, String conjunction) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }

  private static String subject(RowKey key) {
    return SUBJECTS.getOrDefault(key.shortName(), key.shortName());
  }

  private static String at(RowKey key) {
    return settings(key).isEmpty() ? "" : " at " + settings(key);
  }
}
