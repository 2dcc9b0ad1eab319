package org.trihybrid.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** After any mishap a sweep is refused with the cause, or ends with an undisturbed run's rows. */
class RecoveryTest {
  private static final Scenario SCENARIO =
      Scenario.parse("format=1\ntrials=3\npoints=10\nports=2\nusers=2\nvary method=zf,mrt", "");

  private final StringWriter log = new StringWriter();
  @TempDir Path dir;
  private CheckedSweep sweep;
  private Path rows;
  private List<String> right;

  @BeforeEach
  void runUndisturbed() throws IOException {
    sweep = CheckedSweep.of(SCENARIO);
    rows = run(sweep, Shard.WHOLE).resolve(Folder.ROWS);
    right = Files.readAllLines(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "trials.csv|^trial|Trial|line 1",
        "trials.csv|1,0,zf,|1,0,zf,7,|values",
        "trials.csv|1,0,zf,|1,0,zf,x|is not a number",
        "ahead.txt|^5 ||should start with a position",
        "ahead.txt|^5 |'4 '|should start with 2,0,zf"
      })
  void damageIsNamedAndRepaired(String name, String from, String to, String cause)
      throws IOException {
    Files.write(rows, right.subList(0, 5));
    Files.writeString(rows.resolveSibling(Folder.AHEAD), "5 " + right.get(6) + "\n");
    Path file = rows.resolveSibling(name);
    Files.writeString(file, Files.readString(file).replaceFirst(from, to == null ? "" : to));
    assertThatThrownBy(() -> run(sweep, Shard.WHOLE)).hasMessageContainingAll(name, cause);
    run(sweep.repairing(), Shard.WHOLE);
    assertThat(Files.readAllLines(rows)).isEqualTo(right);
  }

  @Test
  void aRepairTrustsNeitherOfTwoRowsThatDisagreeAndKeepsEveryOldFile() throws IOException {
    run(sweep.repairing(), Shard.WHOLE);
    assertThat(log.toString()).doesNotContain("repaired");
    for (int place = 1; place <= 2; place++) {
      List<String> lines = new ArrayList<>(right);
      lines.add(place, right.get(1).replace("zf,", "zf,1"));
      Files.write(rows, lines);
      run(sweep.repairing(), Shard.WHOLE);
      assertThat(Files.readAllLines(rows)).isEqualTo(right);
      assertThat(Files.readAllLines(Path.of(rows + ".damaged-" + place))).isEqualTo(lines);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'\"trials\" : 3', '\"trials\" : 0', is not as a sweep wrote it",
    "'\"vary\" : [', '\"vary\" : [[', is not as a sweep wrote it",
    "'\"mrt\" ]', '\"mrt\" }', is not as a sweep wrote it",
    "1/1, 1/2, 'shard: 1/2 against 1/1'"
  })
  void anEditedManifestIsRefused(String from, String to, String cause) throws IOException {
    Path file = rows.resolveSibling(Folder.MANIFEST);
    Files.writeString(file, Files.readString(file).replace(from, to));
    assertThatThrownBy(() -> run(sweep, Shard.WHOLE)).hasMessageContaining(cause);
    assertThat(Files.readAllLines(rows)).isEqualTo(right);
  }

  @Test
  void anInterruptedSweepFreesItsFolderAndGoesOn() throws IOException {
    Files.write(rows, right.subList(0, 3));
    Runner interrupted =
        (work, solver) -> {
          Thread.currentThread().interrupt();
          try {
            Runner.threads(1).run(work, solver);
          } finally {
            assertThat(Thread.interrupted()).isTrue();
          }
        };
    assertThatThrownBy(() -> sweep.runShard(dir, Shard.WHOLE, interrupted, new PrintWriter(log)))
        .isInstanceOf(InterruptedIOException.class);
    run(sweep, Shard.WHOLE);
    assertThat(Files.readAllLines(rows)).isEqualTo(right);
  }

  @Test
  void aFolderThatCouldNotBeLockedCanBeLater() throws IOException {
    Path lock = rows.resolveSibling(".lock");
    Files.delete(lock);
    Files.createDirectory(lock);
    assertThatThrownBy(() -> run(sweep, Shard.WHOLE)).hasMessageContaining("cannot write to");
    Files.delete(lock);
    assertThat(run(sweep, Shard.WHOLE)).isEqualTo(rows.getParent());
    assertThatThrownBy(() -> Folder.lock(rows)).hasMessageContaining("it is not a folder");
  }

  @Test
  void aMergeRefusesWhatIsNotTheShardsOfOneSplit() throws IOException {
    run(sweep, new Shard(2, 60));
    assertThatThrownBy(() -> merge(dir)).hasMessageContaining("shard: 1/1 against 2/60");
    assertThatThrownBy(() -> merge(dir.resolve("shard-2-of-60")))
        .hasMessageContainingAll("1/60, 3/60", "51/60 and 9 more");
    assertThatThrownBy(() -> merge(rows)).hasMessageContaining("holds no shard");
    assertThatThrownBy(() -> merge(dir.resolve("absent"))).hasMessageContaining("cannot read");
    assertThat(dir.resolve("merged")).doesNotExist();
  }

  @Test
  void aMergeOfThousandsOfRowsLosesNone() throws IOException {
    sweep = CheckedSweep.of(SCENARIO.withTrials(2100));
    List<String> many = new ArrayList<>(right.subList(0, 1));
    for (int row = 0; row < 4200; row++) {
      many.add(right.get(1 + row % 6).replaceFirst("\\d+", Integer.toString(row / 2)));
    }
    Files.write(rows, many);
    run(sweep, Shard.WHOLE);
    merge(dir);
    assertThat(Files.readAllLines(dir.resolve("merged").resolve(Folder.ROWS))).isEqualTo(many);
  }

  private void merge(Path folder) throws IOException {
    Merge.run(List.of(folder), dir.resolve("merged"), new PrintWriter(log));
  }

  private Path run(CheckedSweep chosen, Shard shard) throws IOException {
    return chosen.runShard(dir, shard, Runner.threads(1), new PrintWriter(log));
  }
}
