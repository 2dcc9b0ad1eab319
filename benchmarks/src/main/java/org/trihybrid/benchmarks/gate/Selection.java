package org.trihybrid.benchmarks.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Pattern;
import org.trihybrid.benchmarks.forks.Catalogue;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.RowKey;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The arguments that pick rows as JMH's own do. With none, every row of a jar is picked. */
final class Selection {
  @Parameters(
      paramLabel = "REGEX",
      description = "Run the benchmarks whose names match, as JMH does.")
  private List<Pattern> includes = new ArrayList<>();

  @Option(names = "-e", paramLabel = "REGEX", description = "Leave out those that match.")
  private List<Pattern> excludes = new ArrayList<>();

  @Option(names = "-p", paramLabel = "NAME=A,B", description = "Run a parameter at these values.")
  private Map<String, String> parameters = new LinkedHashMap<>();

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
          "of JMH's flags the gate takes only -e and -p, and not -prof, -f or the like; it sets the"
              + " forks up itself. To use those, run plain JMH on each build, and then compare");
    }
  }

  boolean isGiven() {
    return !includes.isEmpty() || !excludes.isEmpty() || !parameters.isEmpty();
  }

  List<RowKey> rows(Catalogue catalogue) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    parameters.forEach((name, list) -> values.put(name, List.of(list.split(",", -1))));
    return catalogue.rows(values).stream()
        .filter(key -> includes.isEmpty() || matches(includes, key))
        .filter(key -> !matches(excludes, key))
        .toList();
  }

  /** Refuses an argument that has no effect on the rows, since it is probably misspelt. */
  void requireUsed(List<RowKey> rows) {
    for (Pattern include : includes) {
      if (rows.stream().noneMatch(key -> matches(List.of(include), key))) {
        throw new BadInputException(
            "no benchmark matches '" + include + "'; java -jar JAR -l lists them");
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException("no benchmark is left to run; java -jar JAR -l lists them");
    }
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
