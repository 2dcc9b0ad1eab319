package org.trihybrid.jmhtools.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;

/** Sorts a row's parameters into what the user chooses and what the problem dictates. */
public final class Rows {
  /** The fact of a row's machine that lists the parameters which were raced. */
  public static final String RACED = "raced";

  private Rows() {}

  /**
   * Returns the parameters to compare along. If none is given or known, it is the one parameter
   * that varies, or else the one whose values are words. Failing that there is none.
   */
  public static List<String> choices(List<RowKey> rows, List<String> given, List<String> known) {
    List<String> varying = varying(rows);
    for (String name : given) {
      if (!varying.contains(name)) {
        throw new BadInputException(
            "--by %s: no benchmark has several values of that parameter; %s"
                .formatted(name, varying.isEmpty() ? "none has" : "choose from " + varying));
      }
    }
    if (!given.isEmpty()) {
      return given;
    }
    if (!known.isEmpty()) {
      return known;
    }
    List<String> words =
        varying.stream()
            .filter(name -> rows.stream().anyMatch(r -> r.parameter(name).matches("\\D.*")))
            .toList();
    List<String> likely = varying.size() == 1 ? varying : words;
    return likely.size() == 1 ? likely : List.of();
  }

  /** Returns the parameters of which some benchmark has several values. */
  public static List<String> varying(List<RowKey> rows) {
    return group(rows, RowKey::benchmark).values().stream()
        .flatMap(
            keys ->
                keys.stream()
                    .flatMap(key -> key.parameters().keySet().stream())
                    .distinct()
                    .filter(name -> varies(keys, name)))
        .distinct()
        .toList();
  }

  /** Tells whether the rows have several values of a parameter. */
  public static boolean varies(List<RowKey> keys, String name) {
    return keys.stream().map(key -> key.parameter(name)).distinct().count() > 1;
  }

  /** Returns the mean objective, or NaN if the row has none. */
  public static double objective(Row row) {
    return row.secondaryMean(Row.OBJECTIVE);
  }

  /** Returns a parameter that is a positive whole number, or 0. */
  public static int size(RowKey key, String name) {
    String value = key.parameter(name);
    return value.matches("[1-9]\\d{0,8}") ? Integer.parseInt(value) : 0;
  }

  /** Groups in order of first appearance. */
  public static <T, K> Map<K, List<T>> group(Collection<T> items, Function<T, K> by) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    items.forEach(item -> groups.computeIfAbsent(by.apply(item), k -> new ArrayList<>()).add(item));
    return groups;
  }
}
