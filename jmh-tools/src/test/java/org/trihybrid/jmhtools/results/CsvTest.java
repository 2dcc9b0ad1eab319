package org.trihybrid.jmhtools.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final String SCSV =
      """
      "Benchmark";"Mode";"Threads";"Samples";"Score";"Score Error (99,9%)";"Unit";"Param: n"
      "A.b";"thrpt";2;3;0,500000;NaN;"ops/s";"é; f"
      "A.b:·gc.alloc.rate.norm";"thrpt";2;3;24,000000;NaN;"B/op";"é; f"
      "A.c";"avgt";1;3;1250,000000;1,000000;"ms/op";
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsRowsAndTheirMetricsInAnyEncoding(String encoding) throws IOException {
    Path file = Files.writeString(directory.resolve("r"), SCSV, Charset.forName(encoding));
    List<Row> rows = ResultFiles.read(file);
    assertThat(rows)
        .extracting(Row::key)
        .containsExactly(
            new RowKey("A.b", "thrpt", 2, Map.of("n", "é; f")),
            new RowKey("A.c", "avgt", 1, Map.of()));
    assertThat(rows).extracting(row -> row.time().mean()).containsExactly(4.0, 1.25);
    assertThat(rows.get(0).secondaryMean(Row.ALLOCATION)).isEqualTo(24);
    assertThat(rows.get(0).forks()).isZero();
  }

  @Test
  void readsColumnsInAnyOrderAndTheOldNamesOfPercentiles() {
    String csv =
        "\"Param: a,b\";Unit;Mode;Score;Threads;Benchmark\n8;s/op;sample;2;1;A.b\n8;s/op;sample;5;1;A.b:b·p0.99";
    Row row = JmhCsv.parse(csv).get(0);
    assertThat(row.key()).isEqualTo(new RowKey("A.b", "sample", 1, Map.of("a,b", "8")));
    assertThat(row.time().mean()).isEqualTo(2);
    assertThat(row.secondaryMean("p0.99")).isEqualTo(5);
  }

  @Property(tries = 300, seed = "1")
  void readsNumbersAsEveryLocaleWritesThem(
      @ForAll @IntRange(max = 100_000_000) int eighths, @ForAll @IntRange(max = 5) int language) {
    Locale locale =
        Locale.forLanguageTag(List.of("en", "de", "fr", "ar-EG", "fa", "mr").get(language));
    assertThat(new LocalNumbers().parse(String.format(locale, "%f", eighths / 8.0)))
        .isEqualTo(eighths / 8.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1.250,5|not a plain number", "1.250|decimal mark", "1;2|9 fields"})
  void refusesAnAmbiguousNumber(String score, String cause) {
    assertThatThrownBy(() -> JmhCsv.parse(SCSV.replace("1250,000000", score)))
        .hasMessageContainingAll("line 4", cause);
  }

  @Test
  void namesACutWhereverItFallsInJsonOrInsideACsvLine() throws IOException {
    for (int end = SCSV.indexOf("\"A.c") + 1; end < SCSV.length() - 1; end++) {
      String cut = SCSV.substring(0, end);
      assertThatThrownBy(() -> JmhCsv.parse(cut)).hasMessageContaining("cut off");
    }
    String json = List.of(Samples.row(Samples.key("A.b", "n=1"), 7, 1.5, 2).json()).toString();
    for (int end = 1; end < json.length(); end++) {
      Path cut = Files.writeString(directory.resolve("r"), json.substring(0, end));
      assertThatThrownBy(() -> ResultFiles.read(cut)).hasMessageContaining("cut off");
    }
  }
}
