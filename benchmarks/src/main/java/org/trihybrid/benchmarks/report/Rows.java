package org.trihybrid.benchmarks.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;

/** Sorts a row's parameters into what the user chooses and what the problem dictates. */
public final class Rows {
  /** The parameter that tells apart the rows of a backend that is raced against itself. */
  public static final String COPY = "copy";

  static final String BACKEND = "backend";
  static final String BUILTIN = "builtin";
  static final List<String> CHOICES = List.of(BACKEND, "method", "strategy", COPY);

  private Rows() {}

  /**
   * Returns the parameters to compare along. If none is given and none of the kit's own varies, it
   * is the one parameter that does, or else the one whose values are words.
   */
  static List<String> choices(List<Row> rows, List<String> given) {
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
    if (rows.stream().anyMatch(row -> Wording.isOwn(row.key()))
        || varying.stream().anyMatch(CHOICES::contains)) {
      return CHOICES;
    }
    List<String> words =
        varying.stream()
            .filter(name -> rows.stream().anyMatch(r -> r.key().parameter(name).matches("\\D.*")))
            .toList();
    List<String> likely = varying.size() == 1 ? varying : words;
    return likely.size() == 1 ? likely : CHOICES;
  }

  /** Returns the parameters of which some benchmark has several values. */
  static List<String> varying(List<Row> rows) {
    return group(rows, row -> row.key().benchmark()).values().stream()
        .flatMap(
            suite -> {
              List<RowKey> keys = suite.stream().map(Row::key).toList();
              return keys.stream()
                  .flatMap(key -> key.parameters().keySet().stream())
                  .distinct()
                  .filter(name -> varies(keys, name));
            })
        .distinct()
        .toList();
  }

  static boolean varies(List<RowKey> keys, String name) {
    return keys.stream().map(key -> key.parameter(name)).distinct().count() > 1;
  }

  static double objective(Row row) {
    return row.secondaryMean(Row.OBJECTIVE);
  }

  /** Returns a parameter that is a positive whole number, or 0. */
  static int size(RowKey key, String name) {
    String value = key.parameter(name);
    return value.matches("[1-9]\\d{0,8}") ? Integer.parseInt(value) : 0;
  }

  /** Groups in order of first appearance. */
  static <T, K> Map<K, List<T>> group(Collection<T> items, Function<T, K> by) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    items.forEach(item -> groups.computeIfAbsent(by.apply(item), k -> new ArrayList<>()).add(item));
    return groups;
  }
}
