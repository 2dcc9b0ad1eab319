package org.trihybrid.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
  private static final Scenario SMALL =
      Scenario.parse("format=1\nports=2\nspacing=0.5\nmethod=zf", "");

  @TempDir Path dir;

  /** A cluster's node opens the scenario afresh, with its own copy of each file. */
  @Test
  void aNodeWithTheFileElsewhereSolvesTheSameRows() throws IOException {
    Path file = Files.writeString(dir.resolve("h.csv"), "1+1j,2\n3,4j\n1,-1\n");
    Scenario scenario =
        SMALL.set("channel", "h.csv", dir).vary("chains", "1,9,2", false, dir).skippingImpossible();
    Path out =
        CheckedSweep.of(scenario)
            .runShard(dir, Shard.WHOLE, Runner.threads(1), new PrintWriter(Writer.nullWriter()));
    assertThat(scenario.paths()).containsExactly(file.toString());
    Files.move(file, Path.of(file + ".csv"));
    RowSolver node = RowSolver.of(scenario.relocated(path -> path + ".csv"));
    List<String> rows = LongStream.range(0, 2).mapToObj(node.forOneThread()).toList();
    assertThat(Files.readAllLines(out.resolve(Folder.ROWS)).stream().skip(1)).isEqualTo(rows);
  }

  @Test
  void filesOfUnequalTrialsNeedTheirNumber() throws IOException {
    String first = "trial,user,gain_db,phase_deg,azimuth_deg\n0,0,-90,0,0\n";
    Files.writeString(dir.resolve("a.csv"), first);
    Files.writeString(dir.resolve("b.csv"), first + "1,0,-90,0,9\n");
    Scenario both =
        SMALL.set("convention", "transpose", dir).vary("channel", "a.csv,b.csv", false, dir);
    assertThatThrownBy(() -> CheckedSweep.of(both))
        .hasMessageContainingAll("from 1 to 2 trials", "--trials 1");
    assertThat(CheckedSweep.of(both.withTrials(1)).warnings())
        .singleElement()
        .asString()
        .contains("in at least one case", "SNR");
  }

  @Test
  void aChannelMustBeARegularFile() {
    assertThatThrownBy(() -> CheckedSweep.of(SMALL.set("channel", dir.toString(), dir)))
        .hasMessageContainingAll(dir.toString(), "regular file");
  }
}
