package org.trihybrid.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trihybrid.ArrayType;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Performance;
import org.trihybrid.Progress;
import org.trihybrid.io.internal.evaluate.Evaluation;
import org.trihybrid.io.internal.evaluate.PrecoderRequest;

class JobTest {
  @TempDir Path folder;

  @Test
  void theDefaultsAreTheBuilders() throws IOException {
    for (Method method : List.of(Method.FAST, Method.LDTFP)) {
      Job job = Job.open(Map.of("method", method, "objective", "ee", "array", "fpa"));
      Channel channel = job.channels().get(0);
      Designer plain =
          Designer.builder().method(method).objective(Objective.EE).array(ArrayType.FPA).build();
      assertThat(job.designer().design(channel).history())
          .isEqualTo(plain.design(channel).history());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void whatItWritesIsScoredAgainToTheBit(String extension) throws IOException {
    Path channel = Files.writeString(folder.resolve("h.csv"), "1+1j,2\n3,4j\n1,-1\n");
    Job job = Job.open(Map.of("channel", channel, "ports", 2, "spacing", 0.5, "noise", "0.5W"));
    List<Design> designs = job.designer().designAll(job.channels(), Progress.NONE);
    Path file = folder.resolve("designs." + extension);
    job.write(file, designs);
    List<Performance> scores = new ArrayList<>();
    new Evaluation(file, PrecoderRequest.USUAL, Map.of()).run(scores::add, null);
    assertThat(scores)
        .singleElement()
        .extracting(Performance::sinr)
        .isEqualTo(designs.get(0).performance().sinr());
  }

  @Test
  void itWritesNoDesignOfAnotherChannel() throws IOException {
    Job job = Job.open(Map.of("trials", 2, "method", "zf"));
    Design first = job.designer().design(job.channels().get(0));
    Path file = folder.resolve("designs.json");
    assertThatThrownBy(() -> job.write(file, List.of(first))).hasMessageContaining("one for each");
    assertThatThrownBy(() -> job.write(file, List.of(first, first)))
        .hasMessageContaining("design 1 was not made for");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSettingThatTheMethodIgnoresGivesAWarning() throws IOException {
    assertThat(Job.open(Map.of("tolerance", 1e-3)).warnings())
        .containsExactly("--tolerance has no effect on fast; it is for wmmse, ldtfp, dqtfp");
    assertThat(Job.open(Map.of("tolerance", 1e-3, "method", "wmmse")).warnings()).isEmpty();
    assertThat(Job.open(Map.of("effort", 1, "method", "zf")).warnings()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "port, 4, is not a setting",
    "ports, 4.5, is not a whole number",
    "method, best, 'exhaustive, mrt, rzf, zf'",
    "ports, 0, must be from 1"
  })
  void aWrongSettingIsNamed(String name, String value, String cause) {
    assertThatThrownBy(() -> Job.open(Map.of(name, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}
