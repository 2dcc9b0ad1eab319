package org.trihybrid.io.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.trihybrid.io.internal.input.ChannelLevel;
import org.trihybrid.io.internal.input.ChannelSource;

/**
 * What a command tells the user about its channels, so that a misreading shows.
 *
 * @param setup the settings and the channels
 * @param level their strength against the noise
 */
public record ChannelReport(Setup setup, ChannelLevel level) {
  /** The solvers' limit, 120 dB. They apply it only when they reach the trial. */
  private static final double MAX_SNR = 1e12;

  /** The solvers refuse a peak above 120 dB; a bound under that needs no closer look. */
  private static final double SAFE_PEAK = 1e11;

  /** Measures a file's channels. Generated plane waves have a mean power of 1, and need no pass. */
  public static ChannelReport of(Setup setup) {
    ChannelSource source = setup.channels();
    double[] snrs = setup.settings().transmitSnrs();
    double peak = source.gainBound() * Arrays.stream(snrs).max().orElseThrow();
    return new ChannelReport(
        setup,
        peak <= SAFE_PEAK
            ? new ChannelLevel(Arrays.stream(snrs).average().orElseThrow(), peak, 0)
            : ChannelLevel.measure(source, snrs));
  }

  /** Refuses channels that are too strong for the solvers. */
  public void checkPeak() {
    if (level.peakSnr() > MAX_SNR) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "trial %d has a peak SNR of %.1f dB, above the limit of 120 dB; check the units of"
                  + " the channel, --noise and --max-power%s",
              level.peakTrial(),
              10 * Math.log10(level.peakSnr()),
              level.advice(noise())));
    }
  }

  /** Returns the one noise that would give about the same mean SNR. */
  private double noise() {
    double[] noises = setup.settings().noisePowers();
    return noises.length / Arrays.stream(noises).map(noise -> 1 / noise).sum();
  }

  /** Returns one line with the origin, the shape as read and the mean SNR. */
  public String line() {
    return setup.channels().description() + ", " + level.summary();
  }

  /** Warns of a file whose mean SNR is implausible. For generated channels it was asked for. */
  public Optional<String> levelWarning() {
    return setup.settings().has(SettingTable.CHANNEL) ? level.warning(noise()) : Optional.empty();
  }

  /** Returns that warning, and those of ignored settings and of other likely readings. */
  public List<String> warnings() {
    return Stream.of(
            Settings.ignored(List.of(setup.settings())),
            setup.doubts(),
            levelWarning().stream().toList())
        .flatMap(List::stream)
        .toList();
  }
}
