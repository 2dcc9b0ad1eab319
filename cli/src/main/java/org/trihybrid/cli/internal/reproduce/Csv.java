package org.trihybrid.cli.internal.reproduce;

import java.util.List;
import java.util.stream.Collectors;
import org.trihybrid.cli.internal.output.Summary;

/** A small CSV, whose last column is the format's version. Numbers keep six digits. */
final class Csv {
  private static final int FORMAT = 1;

  private final StringBuilder text = new StringBuilder();

  Csv(String... header) {
    text.append(String.join(",", header)).append(",format\n");
  }

  void add(List<?> cells) {
    text.append(cells.stream().map(Csv::cell).collect(Collectors.joining(",")));
    text.append(',').append(FORMAT).append('\n');
  }

  String text() {
    return text.toString();
  }

  private static String cell(Object value) {
    return value instanceof Double number && Double.isFinite(number)
        ? Range.plain(number)
        : Summary.cell(value);
  }
}
