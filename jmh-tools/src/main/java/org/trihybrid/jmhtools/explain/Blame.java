package org.trihybrid.jmhtools.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.verdict.Explanation;

/**
 * Finds the methods that a cost grew in. A method's growth is also that of all its callers and of
 * the helpers that it calls, but it is a larger share of its own cost than of theirs. So the method
 * with the largest share is named, its samples are set aside, and the search begins again.
 */
final class Blame {
  /** A growth counts once it is this many standard errors. */
  private static final double SURE = 3;

  /** It must also be this share of what is left to explain, or a cause would fall into pieces. */
  private static final double LEAST_PART = 0.15;

  /** Methods whose shares are this close have the same samples, and the innermost is named. */
  private static final double ALIKE = 0.97;

  /** A change of under this share of the whole cost is not worth a line. */
  private static final double SMALLEST = 0.002;

  private static final int MOST = 5;

  /** One method's costs in both builds. */
  private static final class Sum {
    double base;
    double current;
    double variance;
    double depth;

    double growth() {
      return current - base;
    }

    /** Returns the least share of its cost that is likely to be new. */
    double share() {
      return (growth() - 2 * Math.sqrt(variance)) / current;
    }
  }

  private final List<Cost> base;
  private final List<Cost> current;
  private final double smallest;

  private Blame(List<Cost> base, List<Cost> current) {
    this.base = new ArrayList<>(base);
    this.current = new ArrayList<>(current);
    smallest = SMALLEST * total(current);
  }

  /** Returns the methods, the largest growth first. */
  static List<Explanation.Method> of(List<Cost> base, List<Cost> current) {
    Blame blame = new Blame(base, current);
    return Stream.generate(blame::next)
        .limit(MOST)
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(method -> -method.growth()))
        .toList();
  }

  /** Returns a method's class and name, without the package. */
  static String shortName(String method) {
    return method.substring(method.lastIndexOf('.', method.lastIndexOf('.') - 1) + 1);
  }

  private Optional<Explanation.Method> next() {
    double least = Math.max(smallest, LEAST_PART * (total(current) - total(base)));
    Map<String, Sum> sums = sums(Cost::stack);
    sums.values()
        .removeIf(sum -> sum.growth() < least || sum.growth() <= SURE * Math.sqrt(sum.variance));
    double best = sums.values().stream().mapToDouble(Sum::share).max().orElse(0);
    return sums.entrySet().stream()
        .filter(method -> method.getValue().share() >= ALIKE * best)
        .min(
            Comparator.comparingDouble(
                method -> method.getValue().depth / method.getValue().current))
        .map(method -> setAside(method.getKey(), method.getValue()));
  }

  private Explanation.Method setAside(String name, Sum sum) {
    String caller =
        largest(
            name,
            cost ->
                cost.stack().stream().skip(cost.stack().indexOf(name) + 1L).findFirst().orElse(""));
    String detail = largest(name, Cost::detail);
    base.removeIf(cost -> cost.stack().contains(name));
    current.removeIf(cost -> cost.stack().contains(name));
    return new Explanation.Method(
        shortName(name), shortName(caller), detail, sum.base, sum.current, Math.sqrt(sum.variance));
  }

  /** Returns the part of a method's costs that grew most. */
  private String largest(String name, Function<Cost, String> part) {
    return sums(cost -> cost.stack().contains(name) ? List.of(part.apply(cost)) : List.of())
        .entrySet()
        .stream()
        .max(Comparator.comparingDouble(entry -> entry.getValue().growth()))
        .orElseThrow()
        .getKey();
  }

  private Map<String, Sum> sums(Function<Cost, List<String>> names) {
    Map<String, Sum> sums = new TreeMap<>();
    for (Cost cost : base) {
      for (String name : names.apply(cost)) {
        Sum sum = sums.computeIfAbsent(name, key -> new Sum());
        sum.base += cost.amount();
        sum.variance += cost.variance();
      }
    }
    for (Cost cost : current) {
      int depth = 0;
      for (String name : names.apply(cost)) {
        Sum sum = sums.computeIfAbsent(name, key -> new Sum());
        sum.current += cost.amount();
        sum.variance += cost.variance();
        sum.depth += cost.amount() * depth++;
      }
    }
    return sums;
  }

  private static double total(List<Cost> costs) {
    return costs.stream().mapToDouble(Cost::amount).sum();
  }
}
