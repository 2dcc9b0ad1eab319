package org.trihybrid.jmhtools.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.text.Percentages;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The flags that make secondary metrics count towards the verdict. */
public final class MetricGates {
  private static final String FORM = "METRIC[=PERCENT]";

  @Option(
      names = "--gate-rise",
      paramLabel = FORM,
      converter = Rise.class,
      description = "Fail if this secondary metric, such as p0.99, rises. Default: by 5%%.")
  private List<Gate> rises = new ArrayList<>();

  @Option(
      names = "--gate-fall",
      paramLabel = FORM,
      converter = Fall.class,
      description = "The same for a metric of which more is better.")
  private List<Gate> falls = new ArrayList<>();

  /**
   * How one metric is judged.
   *
   * @param quantity {@link Quantity#COST} or {@link Quantity#YIELD}
   * @param threshold as a fraction
   */
  public record Gate(String metric, Quantity quantity, double threshold) {}

  /** Returns the last gate given for the metric. */
  public Optional<Gate> of(String metric) {
    return all().filter(gate -> gate.metric().equals(metric)).reduce((first, later) -> later);
  }

  /** Refuses a gate that is misspelt, contradicts another, or has a flag of its own. */
  public void requireAmong(Set<String> metrics) {
    for (Gate gate : all().toList()) {
      String name = gate.metric();
      if (name.equals(Row.ALLOCATION) || name.equals(Row.OBJECTIVE)) {
        String flag =
            name.equals(Row.OBJECTIVE) ? "--objective-threshold" : "--allocation-threshold";
        throw new BadInputException(name + " is always judged; set its limit with " + flag);
      }
      if (!metrics.contains(name)) {
        String known = metrics.isEmpty() ? "none" : String.join(", ", new TreeSet<>(metrics));
        throw new BadInputException(
            "no common row has the secondary metric '" + name + "'; they have " + known);
      }
      if (of(name).orElseThrow().quantity() != gate.quantity()) {
        throw new BadInputException(name + " has both --gate-rise and --gate-fall; keep one");
      }
    }
  }

  private Stream<Gate> all() {
    return Stream.concat(rises.stream(), falls.stream());
  }

  private static Gate parse(String text, Quantity quantity) {
    int split = text.lastIndexOf('=');
    return split < 0
        ? new Gate(text, quantity, 0.05)
        : new Gate(
            text.substring(0, split),
            quantity,
            new Percentages().convert(text.substring(split + 1)));
  }

  static final class Rise implements ITypeConverter<Gate> {
    @Override
    public Gate convert(String text) {
      return parse(text, Quantity.COST);
    }
  }

  static final class Fall implements ITypeConverter<Gate> {
    @Override
    public Gate convert(String text) {
      return parse(text, Quantity.YIELD);
    }
  }
}
