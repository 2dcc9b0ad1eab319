package org.trihybrid.jmhtools.verdict;

import java.util.List;
import org.trihybrid.report.internal.Table;

/**
 * Where a row's time or allocation grew.
 *
 * @param summary a sentence on what the profiles hold, or on why there are none
 * @param methods the largest growth first
 */
public record Explanation(String row, Quantity quantity, String summary, List<Method> methods) {
  /**
   * A method's cost in one call of the benchmark, with all that it calls. No cost counts twice.
   *
   * @param caller that through which most of the growth came; empty for the benchmark itself
   * @param detail the innermost method, or the kind of object, that most of the growth is in
   * @param error the standard error of the growth
   */
  public record Method(
      String name, String caller, String detail, double base, double current, double error) {
    /** Returns the current cost less the baseline's. */
    public double growth() {
      return current - base;
    }
  }

  String title() {
    return "Where the " + quantity.word() + " of " + row + " grew. " + summary;
  }

  Table table() {
    String detail = quantity == Quantity.TIME ? "Mostly in" : "Mostly for";
    Table table = new Table("Method", "Base", "New", "Growth", "Called from", detail);
    for (Method method : methods) {
      table.add(
          method.name(),
          method.base() == 0 ? "-" : quantity.format(method.base()),
          quantity.format(method.current()),
          "+" + quantity.format(method.growth()),
          method.caller(),
          method.detail());
    }
    return table;
  }
}
