package org.trihybrid.benchmarks.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.report.Study;
import org.trihybrid.benchmarks.results.Machine;
import org.trihybrid.benchmarks.results.Row;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.results.Samples;

class RoundsTest {
  private final List<String> ran = new ArrayList<>();

  @TempDir Path directory;

  @Test
  void resumesInTheOrderOfAnUnbrokenRun() throws Exception {
    Study cut = run("cpu", 4, "a", "b", "c");
    assertThat(cut.omissions()).containsOnlyKeys("forks of 3 rows");

    Study whole = run("cpu", 100, "a", "b", "c");
    assertThat(String.join("", ran)).isEqualTo("abccbaabc");
    assertThat(whole.rows()).extracting(Row::forks).containsExactly(3, 3, 3);
    assertThat(whole.omissions()).isEmpty();
  }

  @Test
  void keepsButDoesNotMixForksOfAnotherMachine() throws Exception {
    run("old", 100, "a");
    assertThat(run("new", 100, "b").rows()).hasSize(1);
    assertThat(Study.read(directory.resolve("study-1.json")).rows().get(0).machine().fact("cpu"))
        .isEqualTo("old");
  }

  @Test
  void goesOnAfterAFailedRow() throws Exception {
    Study study = run("cpu", 100, "broken", "a");
    assertThat(ran).containsExactly("broken", "a", "a", "a");
    assertThat(study.omissions()).containsExactly(Map.entry("A.b backend=broken", "it threw"));
  }

  /** Each fork takes one second of a pretended clock. */
  private Study run(String cpu, int seconds, String... backends)
      throws IOException, InterruptedException {
    PrintWriter progress = new PrintWriter(Writer.nullWriter());
    Path file = directory.resolve("study.json");
    Store store = new Store(file, new Machine(Map.of("cpu", cpu)), "study", List.of());
    store.resume(false, progress);
    Budget budget = new Budget(Duration.ofSeconds(seconds), () -> ran.size() * 1_000_000_000L);
    List<RowKey> plan =
        Stream.of(backends).map(name -> Samples.key("A.b", "backend=" + name)).toList();
    new Rounds(store, this::fork, budget, progress).run(plan, 3);
    return Study.read(file);
  }

  private Row fork(RowKey key, Duration limit) throws ForkException {
    ran.add(key.parameter("backend"));
    if (key.parameter("backend").equals("broken")) {
      throw new ForkException("it threw");
    }
    return Samples.row(key, 1, 10);
  }
}
