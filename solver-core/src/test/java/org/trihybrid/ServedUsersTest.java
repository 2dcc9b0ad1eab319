package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At a low SNR the best set of users can look poor on the points that suit another. */
class ServedUsersTest {
  /**
   * On each of these channels, a search that keeps to one set loses 2 to 6 %, and 3 % on average.
   */
  @ParameterizedTest
  @CsvSource({
    "FD, SE, 346 487 921 1383 1458",
    "FD, EE, 847 1370 1383 1405 1623",
    "PC, SE, 139 509 1044 1118 1276 1358 1446 1778",
    "PC, EE, 213 244 356 554 651 1037 1158 1459"
  })
  void theDefaultEffortFindsTheSetThatAHighOneFinds(
      Architecture architecture, Objective objective, String trials) {
    ChannelModel model = ChannelModel.salehValenzuela(Layout.line(80, 0.1), 4, 4);
    Designer.Builder settings =
        Designer.builder().architecture(architecture).objective(objective).noisePower(1).threads(1);
    Designer usual = settings.build();
    Designer thorough = settings.effort(9).build();

    double share =
        Arrays.stream(trials.split(" "))
            .map(trial -> model.channel(9123, Long.parseLong(trial)))
            .mapToDouble(
                channel ->
                    usual.design(channel).performance().objective()
                        / thorough.design(channel).performance().objective())
            .average()
            .orElseThrow();

    assertThat(share).isGreaterThan(0.985);
  }

  /** Far below its best power, EE spends the whole budget, and is then SE over a constant. */
  @ParameterizedTest
  @CsvSource({"FD, 0.001, false", "PC, 0.003, false", "FD, 0.03, true"})
  void bothObjectivesAgreeWhereTheBudgetBinds(
      Architecture architecture, double watts, boolean surface) {
    Layout layout = Layout.grid(8, 16, 0.125);
    ChannelModel model = ChannelModel.salehValenzuela(layout, 4, 4);
    List<Channel> channels = LongStream.range(0, 20).mapToObj(t -> model.channel(5, t)).toList();
    Designer.Builder settings =
        Designer.builder().layout(layout).architecture(architecture).maxPower(watts);
    if (surface) {
      settings.metasurface(Metasurface.passive(2, 2));
    }
    double bySe = Samples.mean(settings, channels);

    double byEe =
        settings.objective(Objective.EE).build().designAll(channels, Progress.NONE).stream()
            .mapToDouble(design -> design.performance().spectralEfficiency())
            .average()
            .orElseThrow();

    assertThat(byEe / bySe).isBetween(0.995, 1.005);
  }
}
