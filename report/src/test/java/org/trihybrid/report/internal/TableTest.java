package org.trihybrid.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

class TableTest {
  @Property(seed = "1", tries = 300)
  void anyCellStaysOneCellOfText(
      @ForAll
          @StringLength(max = 8)
          @Chars({'<', '>', '|', '\\', '=', '@', '+', '"', ',', '\n', '\r', '\t', ' ', 'a', 27})
          String cell)
      throws IOException {
    Table table = new Table("name", "other");
    table.add(cell, "x");

    assertThat(table.terminal()).hasLineCount(2).doesNotContain("\u001b");
    assertThat(table.html().replaceAll("</?(table|tr|th|td)( class=\"number\")?>", ""))
        .doesNotContain("<", ">");
    assertThat(table.markdown()).hasLineCount(3).doesNotContain("<");
    assertThat(table.markdown().replaceAll("\\\\.", "").replaceAll("[^|]", "")).hasSize(9);
    List<CSVRecord> records =
        CSVFormat.RFC4180.parse(new StringReader(table.csv("\r\n"))).getRecords();
    assertThat(records).hasSize(2);
    assertThat(records.get(1).toList()).hasSize(2).noneMatch(text -> text.matches("\\s*[=+@].*"));
  }
}
