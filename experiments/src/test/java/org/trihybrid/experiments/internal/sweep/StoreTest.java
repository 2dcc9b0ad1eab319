package org.trihybrid.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.report.internal.Interval;

class StoreTest {
  private static final PrintWriter SILENT = new PrintWriter(Writer.nullWriter());
  private static final Scenario SCENARIO =
      Scenario.parse(
          "format=1\ntrials=3\npoints=10\nports=2\nusers=2\narray=fpa\nvary architecture=fd,pc",
          "");
  private static final Rows ROWS = new Rows(SCENARIO.grid(), Shard.WHOLE, 1, Set.of());

  @TempDir Path dir;

  @Test
  void goesOnFromAFileCutAnywhere() throws IOException {
    CheckedSweep sweep = CheckedSweep.of(SCENARIO);
    Path file = rows(sweep, Runner.threads(1));
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length += 17) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(rows(sweep, Runner.threads(2))).hasBinaryContent(whole);
    }
  }

  @Test
  void rowsInAnyOrderOutliveAKill() throws IOException {
    List<Long> order = new ArrayList<>(LongStream.range(0, 9000).boxed().toList());
    Random random = new Random(3);
    for (int start = 0; start < order.size(); start += 30) {
      Collections.shuffle(order.subList(start, start + 30), random);
    }
    Set<Long> saved = new HashSet<>();
    try (RowStore store = new RowStore(dir, ROWS)) {
      for (long position : order) {
        store.save(Map.of(position, row(position)));
        saved.add(position);
        if (saved.size() % 997 == 0) {
          assertThat(savedAfterAKill().equals(saved)).as("after %d", saved.size()).isTrue();
        }
      }
      assertThat(Files.readAllLines(dir.resolve(Folder.AHEAD))).hasSizeLessThan(4300);
    }
    assertThat(Files.readAllLines(dir.resolve(Folder.ROWS)).subList(1, 9001))
        .isEqualTo(LongStream.range(0, 9000).mapToObj(StoreTest::row).toList());
    assertThat(dir.resolve(Folder.AHEAD)).doesNotExist();
  }

  @Test
  void aSavedRowIsNotSolvedAgain() throws IOException {
    CheckedSweep sweep = CheckedSweep.of(SCENARIO);
    rows(sweep, (work, solver) -> work.save(Map.of(0L, row(0), 4L, row(4))));
    assertThat(Files.readAllLines(rows(sweep, Runner.threads(2))))
        .hasSize(7)
        .contains(row(0), row(4));
  }

  @Test
  void refusesADamagedRowAndLeavesIt() throws IOException {
    CheckedSweep sweep = CheckedSweep.of(SCENARIO);
    Path file = rows(sweep, Runner.threads(1));
    String damaged = Files.readString(file).replace("\n1,0,", "\n2,0,");
    Files.writeString(file, damaged);
    assertThatThrownBy(() -> rows(sweep, Runner.threads(1))).hasMessageContaining("line 4");
    assertThat(file).hasContent(damaged);
  }

  @Test
  void refusesASecondRunOnOneFolder() throws IOException {
    CheckedSweep sweep = CheckedSweep.of(SCENARIO);
    assertThatThrownBy(() -> rows(sweep, (work, solver) -> rows(sweep, Runner.threads(1))))
        .hasMessageContaining("another run is using it");
    assertThat(Files.readAllLines(rows(sweep, Runner.threads(1)))).hasSize(7);
  }

  @Test
  void stopsIfAChannelFileChangesUnderIt() throws IOException {
    Path file = Files.writeString(dir.resolve("h.csv"), "1+1j,2\n3,4j\n1,-1\n");
    Scenario scenario = Scenario.parse("format=1\nports=2\nspacing=0.5", "");
    CheckedSweep sweep = CheckedSweep.of(scenario.set("channel", "h.csv", dir));
    Files.writeString(file, "1+1j,2\n3,4j\n1,-10\n");
    assertThatThrownBy(() -> rows(sweep, Runner.threads(1))).hasMessageContaining("changed during");
  }

  @Test
  void resultsGiveEachCasesTrials() throws IOException {
    Results results = CheckedSweep.of(SCENARIO.withTrials(4)).run(dir, Runner.threads(2), SILENT);
    int pc = results.indexOf(Map.of("architecture", "pc"));
    double[] values = results.values(Metric.EE)[pc];
    String written = Files.readAllLines(dir.resolve(Folder.ROWS)).get(8).split(",", -1)[4];
    assertThat(Double.parseDouble(written)).isEqualTo(values[3]);
    Interval mean = results.estimate(pc, Metric.EE);
    assertThat(mean.value()).isCloseTo(StatUtils.mean(values), within(1e-12));
    assertThat(mean.margin())
        .isCloseTo(3.182446305 * Math.sqrt(StatUtils.variance(values) / 4), within(1e-8));
  }

  private Path rows(CheckedSweep sweep, Runner runner) throws IOException {
    return sweep.runShard(dir, Shard.WHOLE, runner, SILENT).resolve(Folder.ROWS);
  }

  /** Opens a copy of the files as they are, with no chance to close. */
  private Set<Long> savedAfterAKill() throws IOException {
    Path copy = Files.createTempDirectory(dir, "killed");
    for (String name : List.of(Folder.ROWS, Folder.AHEAD)) {
      if (Files.exists(dir.resolve(name))) {
        Files.writeString(copy.resolve(name), Files.readString(dir.resolve(name)) + "12");
      }
    }
    try (RowStore store = new RowStore(copy, ROWS)) {
      Set<Long> saved = new HashSet<>(store.ahead());
      LongStream.range(0, store.inOrder()).forEach(saved::add);
      return saved;
    }
  }

  private static String row(long position) {
    return position / 2 + (position % 2 == 0 ? ",0,fd" : ",1,pc") + ",1,2,3,4,5,6,1,1";
  }
}
