package org.trihybrid.jmhtools.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.forks.JvmChoice;
import org.trihybrid.jmhtools.projects.BenchmarkJar;
import org.trihybrid.jmhtools.projects.OwnBenchmarks;
import org.trihybrid.jmhtools.projects.RowSelection;
import org.trihybrid.jmhtools.report.Rows;
import org.trihybrid.jmhtools.report.Vocabulary;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.JvmArguments;
import org.trihybrid.jmhtools.text.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what to race in any jar: parameters' values, JVMs, or JVMs' flags. */
final class ChoiceFlags {
  /** The parameters that a row gets for its JVM and its flags. JMH ignores them. */
  private static final String JVM = "JVM";

  private static final String FLAGS = "JVM flags";

  @Option(
      names = "--jar",
      paramLabel = "JAR",
      description = "The JMH jar to race. Default: the running jar, if it has benchmarks.")
  private @Nullable Path jar;

  @Option(
      names = "--by",
      split = ",",
      paramLabel = "PARAM",
      description =
          "The parameters whose values are the choices. Default: the one that varies, or the one whose values are words.")
  private List<String> by = new ArrayList<>();

  @Option(
      names = "--jvm",
      paramLabel = "PATH",
      description = "A JDK, or its java program, for the forks. Repeat it to race several.")
  private List<String> jvms = new ArrayList<>();

  @Option(
      names = "--jvm-args",
      paramLabel = "FLAGS",
      parameterConsumer = JvmArguments.class,
      description =
          "Further flags for the forks, in one pair of quotes. Repeat it to race several sets.")
  private List<String> flags = new ArrayList<>();

  @Mixin private RowSelection.Alone selection;

  boolean isGiven() {
    return jar != null
        || !by.isEmpty()
        || !jvms.isEmpty()
        || !flags.isEmpty()
        || selection.isGiven();
  }

  List<String> by() {
    return by.stream().distinct().toList();
  }

  /** Opens the jar, tries each JVM, and returns a question for each problem that has a choice. */
  Plan plan(OwnBenchmarks own, Vocabulary words) throws IOException {
    selection.validate();
    BenchmarkJar benchmarks = BenchmarkJar.named(jar, "--jar", own);
    Map<List<String>, BenchmarkJar> runners = runners(benchmarks);
    List<RowKey> rows =
        selection.rows(
            benchmarks.catalogue(), runners.size() > 1 && by.isEmpty() ? own : OwnBenchmarks.NONE);
    List<String> raced = raced(rows, runners.keySet());
    List<RowKey> entered =
        rows.stream()
            .flatMap(key -> runners.keySet().stream().map(names -> on(key, names, raced)))
            .toList();
    List<Contest> contests = new ArrayList<>();
    for (List<RowKey> rivals : Rows.group(entered, key -> key.without(raced)).values()) {
      List<String> varying = raced.stream().filter(name -> Rows.varies(rivals, name)).toList();
      if (!varying.isEmpty()) {
        contests.add(new Contest(words.question(rivals, varying), rivals, true));
      }
    }
    if (contests.isEmpty()) {
      throw new BadInputException(
          "no two rows differ only in " + Words.list(raced, "and") + "; name more with --by");
    }
    return new Plan(contests, List.of(), key -> runner(key, runners, raced), raced);
  }

  private List<String> raced(List<RowKey> rows, Set<List<String>> runners) {
    List<String> ofJvms = new ArrayList<>();
    if (runners.stream().map(names -> names.get(0)).distinct().count() > 1) {
      ofJvms.add(JVM);
      if (rows.stream().anyMatch(key -> key.parameters().containsKey(JVM))) {
        throw new BadInputException("--jvm cannot race a benchmark with a parameter named " + JVM);
      }
    }
    if (runners.stream().map(names -> names.get(1)).distinct().count() > 1) {
      ofJvms.add(FLAGS);
    }
    List<String> raced = new ArrayList<>(Rows.choices(rows, by(), ofJvms));
    raced.removeAll(ofJvms);
    raced.addAll(ofJvms);
    if (raced.isEmpty()) {
      List<String> varying = Rows.varying(rows);
      throw new BadInputException(
          "there is nothing to race; "
              + (varying.isEmpty()
                  ? "give a parameter several values with -p"
                  : "choose from " + varying + " with --by")
              + ", or repeat --jvm or --jvm-args");
    }
    return raced;
  }

  /** Returns the jar on each JVM with each set of flags, by the names of those two. */
  private Map<List<String>, BenchmarkJar> runners(BenchmarkJar benchmarks) {
    Map<List<String>, BenchmarkJar> runners = new LinkedHashMap<>();
    for (String arguments : flags.isEmpty() ? List.of("") : flags) {
      List<JvmChoice> choices =
          jvms.isEmpty()
              ? List.of(JvmChoice.of(null, arguments))
              : jvms.stream().map(path -> JvmChoice.of(path, arguments)).toList();
      List<String> names = names(choices);
      for (int i = 0; i < choices.size(); i++) {
        runners.put(
            List.of(names.get(i), arguments.isBlank() ? "no flags" : arguments.strip()),
            benchmarks.on(choices.get(i)));
      }
    }
    return runners;
  }

  /** Returns the shortest names that tell the JVMs apart, such as "Java 17". */
  private static List<String> names(List<JvmChoice> choices) {
    List<String> releases = choices.stream().map(choice -> "Java " + choice.release()).toList();
    List<String> features = releases.stream().map(name -> name.replaceFirst("[.-].*", "")).toList();
    return Stream.of(features, releases)
        .filter(names -> Set.copyOf(names).size() == names.size())
        .findFirst()
        .orElse(
            IntStream.range(0, choices.size())
                .mapToObj(i -> releases.get(i) + " (JVM " + (i + 1) + ")")
                .toList());
  }

  private static RowKey on(RowKey key, List<String> names, List<String> raced) {
    RowKey withJvm = raced.contains(JVM) ? key.with(JVM, names.get(0)) : key;
    return raced.contains(FLAGS) ? withJvm.with(FLAGS, names.get(1)) : withJvm;
  }

  /**
   * A stored row of a JVM that is no longer raced gets the first, and so does not match its record.
   */
  private static BenchmarkJar runner(
      RowKey key, Map<List<String>, BenchmarkJar> runners, List<String> raced) {
    return runners.entrySet().stream()
        .filter(runner -> on(key, runner.getKey(), raced).equals(key))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(runners.values().iterator().next());
  }
}
