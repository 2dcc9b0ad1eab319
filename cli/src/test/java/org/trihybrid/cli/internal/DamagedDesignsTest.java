package org.trihybrid.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

class DamagedDesignsTest {
  @Provide
  Arbitrary<String> formats() {
    return Arbitraries.of("json", "mat", "npz");
  }

  private static byte[] sample(String format) throws IOException {
    return Files.readAllBytes(EvaluateCommandTest.fixture(format));
  }

  private static Cli evaluate(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("design", ".bin"), bytes);
    try {
      return Cli.run("evaluate --design", file);
    } finally {
      Files.delete(file);
    }
  }

  private static String scores(Cli run) {
    return run.out().substring(run.out().indexOf('\n'));
  }

  /** A MAT file that is cut between its later variables still holds the whole design. */
  @Property(tries = 60, seed = "3")
  void aCutFileIsRefusedOrScoresTheSame(
      @ForAll("formats") String format, @ForAll @IntRange(max = 998) int thousandths)
      throws IOException {
    byte[] whole = sample(format);
    Cli run = evaluate(Arrays.copyOf(whole, whole.length * thousandths / 1000));
    if (run.code() == 0) {
      assertThat(scores(run)).isEqualTo(scores(evaluate(whole)));
    } else {
      run.isRefused("cannot read");
    }
  }

  @Tag("slow")
  @Property(tries = 200, seed = "4")
  void aChangedByteGivesAReportOrAClearError(@ForAll("formats") String format, @ForAll long seed)
      throws IOException {
    aFewChangedBytesGiveAReportOrAClearError(format, seed);
  }

  @Property(tries = 30, seed = "4")
  void aFewChangedBytesGiveAReportOrAClearError(@ForAll("formats") String format, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes = sample(format);
    bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
    Cli run = evaluate(bytes);
    if (run.code() == 2) {
      run.isRefused("trihybrid: ");
    } else {
      assertThat(run.out()).as(run.err()).contains("constraints");
    }
  }
}
