package org.trihybrid.jmhtools.verdict;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.RowKey;
import picocli.CommandLine.Option;

/** The flags that say how much worse a row may get. */
public final class Limits {
  private static final String FORM = "[REGEX=]PERCENT";

  @Option(
      names = "--threshold",
      paramLabel = FORM,
      converter = Threshold.Parser.class,
      description = "The slowdown that fails, for all rows or those that match. Default: 5%%.")
  private List<Threshold> time = new ArrayList<>();

  @Option(
      names = "--allocation-threshold",
      paramLabel = FORM,
      converter = Threshold.Parser.class,
      description = "The rise in bytes an operation that fails. Default: 5%%.")
  private List<Threshold> allocation = new ArrayList<>();

  @Option(
      names = "--objective-threshold",
      paramLabel = FORM,
      converter = Threshold.Parser.class,
      description = "The fall in the objective that fails. Default: 0.5%%.")
  private List<Threshold> objective = new ArrayList<>();

  /** Returns the row's threshold for time, as a fraction. */
  public double time(RowKey key) {
    return choose(time, key, 0.05);
  }

  double allocation(RowKey key) {
    return choose(allocation, key, 0.05);
  }

  double objective(RowKey key) {
    return choose(objective, key, 0.005);
  }

  /** Refuses a pattern that matches none of the rows, since it is probably misspelt. */
  public void requireUsed(Collection<RowKey> keys) {
    for (List<Threshold> given : List.of(time, allocation, objective)) {
      for (Threshold threshold : given) {
        if (keys.stream().noneMatch(threshold::covers)) {
          throw new BadInputException(
              "the threshold for '" + threshold.rows() + "' matches no row; correct or remove it");
        }
      }
    }
  }

  /** The last pattern that matches wins, and then the last general value. */
  private static double choose(List<Threshold> given, RowKey key, double otherwise) {
    return given.stream()
        .filter(threshold -> threshold.covers(key))
        .reduce((first, later) -> later.isGeneral() && !first.isGeneral() ? first : later)
        .map(Threshold::fraction)
        .orElse(otherwise);
  }
}
