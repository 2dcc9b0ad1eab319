package org.trihybrid.jmhtools.projects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import java.util.regex.Pattern;
import org.trihybrid.jmhtools.forks.Catalogue;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.RowKey;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The arguments that pick rows: by patterns, as JMH's own do, or one by one. */
public abstract class RowSelection {
  private static final String REGEX = "Run the benchmarks whose names match, as JMH does.";

  /** That of a command whose plain arguments are all patterns. */
  public static final class Alone extends RowSelection {
    @Parameters(paramLabel = "REGEX", description = REGEX)
    private List<Pattern> patterns = new ArrayList<>();

    @Override
    List<Pattern> includes() {
      return patterns;
    }
  }

  /** That of a command whose first argument is a range of commits. */
  public static final class AfterRange extends RowSelection {
    @Parameters(
        index = "0",
        paramLabel = "FIRST..LAST",
        description = "Two commits of the repository you are in. LAST may be left out for HEAD.")
    private String range = "";

    @Parameters(index = "1..*", paramLabel = "REGEX", description = REGEX)
    private List<Pattern> patterns = new ArrayList<>();

    /** Returns the range as it was typed. */
    public String range() {
      return range;
    }

    @Override
    List<Pattern> includes() {
      return patterns;
    }
  }

  @Option(names = "-e", paramLabel = "REGEX", description = "Leave out those that match.")
  private List<Pattern> excludes = new ArrayList<>();

  @Option(names = "-p", paramLabel = "NAME=A,B", description = "Run a parameter at these values.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Mixin private NamedRows named;

  /** Without this, -prof would be read as -p with the value "rof". */
  @Option(
      names = {
        "-prof", "-bm", "-bs", "-f", "-gc", "-i", "-jvm", "-jvmArgs", "-jvmArgsAppend",
        "-jvmArgsPrepend", "-r", "-rf", "-rff", "-t", "-tu", "-w", "-wf", "-wi"
      },
      hidden = true,
      parameterConsumer = JmhFlag.class)
  boolean jmhFlag;

  static final class JmhFlag implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(Stack<String> rest, ArgSpec flag, CommandSpec command) {
      throw new ParameterException(
          command.commandLine(),
          "of JMH's flags this command takes only -e and -p, and not -prof, -f or the like; it sets the"
              + " forks up itself. To use those, run plain JMH on each build, and then compare");
    }
  }

  abstract List<Pattern> includes();

  /** Tells whether the user has chosen rows in any way. */
  public boolean isGiven() {
    return hasPatterns() || named.isGiven();
  }

  /** Refuses arguments that contradict each other. */
  public void validate() {
    if (named.isGiven() && hasPatterns()) {
      throw new BadInputException("choose rows with --row, or with a regex, -e and -p, not both");
    }
  }

  /** Returns the named rows, or else those that match, and refuses what no fork could run. */
  public List<RowKey> rows(Catalogue catalogue, OwnBenchmarks own) {
    List<RowKey> rows = named(catalogue, own);
    if (rows.isEmpty()) {
      rows = matching(catalogue);
      requireUsed(rows);
    }
    Optional<String> unset = rows.stream().flatMap(key -> catalogue.unset(key).stream()).findAny();
    if (unset.isPresent()) {
      throw new BadInputException(unset.get());
    }
    return rows;
  }

  /** Returns the rows that the user or the jar names one by one, if there are any. */
  public List<RowKey> named(Catalogue catalogue, OwnBenchmarks own) {
    return hasPatterns() ? List.of() : named.rows(catalogue, own);
  }

  private boolean hasPatterns() {
    return !includes().isEmpty() || !excludes.isEmpty() || !parameters.isEmpty();
  }

  /** Returns the rows that the patterns pick. With none, that is every row. */
  public List<RowKey> matching(Catalogue catalogue) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    parameters.forEach((name, list) -> values.put(name, List.of(list.split(",", -1))));
    return catalogue.rows(values).stream()
        .filter(key -> includes().isEmpty() || matches(includes(), key))
        .filter(key -> !matches(excludes, key))
        .toList();
  }

  /** Refuses an argument that has no effect on the rows, since it is probably misspelt. */
  public void requireUsed(List<RowKey> rows) {
    for (Pattern include : includes()) {
      if (rows.stream().noneMatch(key -> matches(List.of(include), key))) {
        throw new BadInputException(
            "no benchmark matches '" + include + "'; java -jar JAR -l lists them");
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException("no benchmark is left to run; java -jar JAR -l lists them");
    }
    requireParameters(rows);
  }

  /** Refuses a parameter that none of the rows has. */
  public void requireParameters(List<RowKey> rows) {
    for (String name : parameters.keySet()) {
      if (rows.stream().noneMatch(key -> key.parameters().containsKey(name))) {
        throw new BadInputException("-p " + name + ": no chosen benchmark has that parameter");
      }
    }
  }

  private static boolean matches(List<Pattern> patterns, RowKey key) {
    return patterns.stream().anyMatch(pattern -> pattern.matcher(key.benchmark()).find());
  }
}
