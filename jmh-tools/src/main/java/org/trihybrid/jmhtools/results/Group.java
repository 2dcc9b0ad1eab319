package org.trihybrid.jmhtools.results;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the methods of a {@code @Group} among a row's secondary metrics. JMH does not mark them,
 * and an {@code @AuxCounters} field has the same unit, but the members make up the row's score: as
 * their sum in throughput mode, and as their mean over the threads in the others.
 */
public final class Group {
  private static final Pattern METHOD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

  /** Bounds the search through subsets. */
  private static final int MOST_SEARCHED = 12;

  /** A CSV file has six decimals. */
  private static final double ROUNDING = 1e-6;

  private Group() {}

  /** Returns the names of the members in order, or none if the row is not a group. */
  public static List<String> members(Row row) {
    List<String> names =
        row.secondary().entrySet().stream()
            .filter(entry -> entry.getValue().unit().equals(row.primary().unit()))
            .map(Map.Entry::getKey)
            .filter(name -> METHOD.matcher(name).matches())
            .sorted()
            .toList();
    if (row.key().threads() < 2 || names.size() < 2) {
      return List.of();
    }
    if (makeUp(row, names)) {
      return names;
    }
    return IntStream.range(0, names.size() > MOST_SEARCHED ? 0 : 1 << names.size())
        .mapToObj(bits -> subset(names, bits))
        .filter(subset -> subset.size() > 1 && makeUp(row, subset))
        .min(Comparator.comparingInt(List::size))
        .orElseGet(() -> surround(row, names) ? names : List.of());
  }

  /**
   * Returns a member as a row of its own, named {@code group:member}. The file does not say how the
   * threads were shared out, so a member's throughput is taken as that of one thread.
   */
  public static Row member(Row row, String name) {
    RowKey key = row.key();
    return new Row(
        new RowKey(key.benchmark() + ":" + name, key.mode(), 1, key.parameters()),
        Objects.requireNonNull(row.secondary().get(name)),
        Map.of(),
        row.machine(),
        row.json());
  }

  private static boolean makeUp(Row row, List<String> names) {
    DoubleSummaryStatistics scores = scores(row, names);
    double whole = row.primary().mean();
    double made = Units.isThroughput(row.primary().unit()) ? scores.getSum() : scores.getAverage();
    return names.size() <= row.key().threads()
        && Math.abs(made - whole) <= ROUNDING * (whole + names.size());
  }

  /** Members with unequal shares of the threads or samples weigh unequally in the mean. */
  private static boolean surround(Row row, List<String> names) {
    DoubleSummaryStatistics scores = scores(row, names);
    double whole = row.primary().mean();
    return !Units.isThroughput(row.primary().unit())
        && scores.getMin() < whole
        && whole < scores.getMax();
  }

  private static DoubleSummaryStatistics scores(Row row, List<String> names) {
    return names.stream().mapToDouble(row::secondaryMean).summaryStatistics();
  }

  private static List<String> subset(List<String> names, int bits) {
    return IntStream.range(0, names.size())
        .filter(i -> ((bits >> i) & 1) == 1)
        .mapToObj(names::get)
        .toList();
  }
}
