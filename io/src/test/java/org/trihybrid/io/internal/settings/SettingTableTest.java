package org.trihybrid.io.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.trihybrid.report.internal.Escape;
import org.trihybrid.report.internal.Table;

class SettingTableTest {
  @Test
  void theManualsTableIsThisOne() throws IOException {
    Table table = new Table("Flag", "Meaning", "Only for");
    for (Setting<?> setting : SettingTable.all()) {
      table.add(
          "`--" + setting.name() + " " + setting.label().replace("|", "\\|") + "`",
          Escape.markdown(setting.help()),
          setting.methods().stream()
              .map(method -> "`" + Kind.name(method) + "`")
              .collect(Collectors.joining(", ")));
    }
    String expected = table.markdown(UnaryOperator.identity());
    Path page = Path.of("../docs/settings.md");
    String text = Files.readString(page).replace("\r\n", "\n");
    if (Boolean.getBoolean("writeDocs")) {
      text = text.replaceFirst("(?m)(^\\|.*\n)+", Matcher.quoteReplacement(expected));
      Files.writeString(page, text);
    }
    assertThat(text)
        .as("mvn -pl io -am test -DwriteDocs=true rewrites the table")
        .contains(expected + "\n");
  }

  @Property(seed = "1", tries = 50)
  void storedSettingsReadBackAsTheyWere(
      @ForAll @IntRange(min = -900, max = 600) int tenths,
      @ForAll long seed,
      @ForAll boolean planar)
      throws IOException {
    Map<String, Object> given =
        Map.of(
            "max-power",
            tenths / 10.0 + "dBm",
            "seed",
            seed,
            "weights",
            "1, .3,2e0,0",
            planar ? "grid" : "points",
            planar ? "11 X 11" : "+60");
    Map<String, Object> stored = Setup.open(new Settings(given)).stored();
    assertThat(Setup.open(new Settings(stored)).stored()).containsExactlyEntriesOf(stored);
    assertThat(stored).containsEntry("points", planar ? 121 : 60);
  }
}
