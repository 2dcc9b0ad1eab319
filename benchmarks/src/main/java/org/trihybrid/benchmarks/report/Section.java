package org.trihybrid.benchmarks.report;

import java.util.List;
import org.trihybrid.benchmarks.text.Table;

/** A part of the report, in plain text. Only the page draws the charts. */
record Section(String title, String note, Table table, List<Chart> charts) {
  Section(String title, String note, Table table) {
    this(title, note, table, List.of());
  }

  boolean isEmpty() {
    return table.isEmpty() && charts.isEmpty();
  }
}
