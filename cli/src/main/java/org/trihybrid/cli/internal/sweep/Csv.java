package org.trihybrid.cli.internal.sweep;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.trihybrid.cli.internal.output.Summary;

/** The cells that the rows and the summary share. */
final class Csv {
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

  private Csv() {}

  /** The shortest digits that parse to the same bits. Java's own differ between 17 and 19. */
  static String number(double value) {
    return Math.abs(value) < 1e15 && value == Math.rint(value)
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  /** Without the mark, Excel reads UTF-8 in a legacy code page. */
  static String mark(Grid grid) {
    return StandardCharsets.US_ASCII.newEncoder().canEncode(grid.toString()) ? "" : BYTE_ORDER_MARK;
  }

  static String caseHeader(Grid grid) {
    return grid.names().stream()
        .map(name -> ",settings." + name)
        .collect(Collectors.joining("", "case", ""));
  }

  static String caseCells(Grid grid, int index) {
    return grid.at(index).values().stream()
        .map(value -> "," + (isNumber(value) ? value : Summary.cell(value)))
        .collect(Collectors.joining("", Integer.toString(index), ""));
  }

  private static boolean isNumber(String value) {
    return Quantity.parse(value).filter(quantity -> quantity.unit().isEmpty()).isPresent();
  }
}
