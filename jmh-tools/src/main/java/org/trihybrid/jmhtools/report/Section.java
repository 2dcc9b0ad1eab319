package org.trihybrid.jmhtools.report;

import java.util.List;
import org.trihybrid.report.internal.Table;

/**
 * A part of the report, in plain text.
 *
 * @param paragraphs the first is the section's answer, if it has bars
 * @param table the page folds it away under the bars, if there are any
 */
public record Section(String title, List<String> paragraphs, List<Bar> bars, Table table) {
  /** One time in a chart. */
  public record Bar(String name, double seconds, boolean chosen, String remark) {}

  /** Creates a part with no chart. */
  public Section(String title, List<String> paragraphs, Table table) {
    this(title, paragraphs, List.of(), table);
  }

  boolean isEmpty() {
    return table.isEmpty() && bars.isEmpty();
  }
}
