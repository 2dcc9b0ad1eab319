package org.trihybrid.io.internal.input;

import java.util.Locale;
import java.util.Optional;
import org.trihybrid.ComplexMatrix;

/**
 * How strong the channels are against the noise.
 *
 * @param meanSnr the maximum power times the entries' mean squared magnitude, over the noise power
 * @param peakSnr the same for the largest entry
 * @param peakTrial the trial that has that entry
 */
public record ChannelLevel(double meanSnr, double peakSnr, int peakTrial) {
  private static final double LOWEST_DB = -20;
  private static final double HIGHEST_DB = 60;
  private static final double USUAL_DB = 20;

  /**
   * Reads every channel, which also checks that its entries are finite. There is one transmit SNR
   * for all users, or one for each.
   */
  public static ChannelLevel measure(ChannelSource source, double[] transmitSnrs) {
    double sum = 0;
    double peak = 0;
    int peakTrial = 0;
    for (int trial = 0; trial < source.trials(); trial++) {
      for (ComplexMatrix gains : source.channel(trial).matrices()) {
        for (int point = 0; point < gains.rows(); point++) {
          for (int user = 0; user < gains.columns(); user++) {
            double real = gains.real(point, user);
            double imag = gains.imag(point, user);
            double snr = transmitSnrs[user / source.antennas() % transmitSnrs.length];
            double gain = (real * real + imag * imag) * snr;
            sum += gain;
            if (gain > peak) {
              peak = gain;
              peakTrial = trial;
            }
          }
        }
      }
    }
    double mean =
        sum
            / source.trials()
            / source.points()
            / source.users()
            / source.subcarriers()
            / source.antennas();
    return new ChannelLevel(mean, peak, peakTrial);
  }

  /** Returns the mean SNR, in words. */
  public String summary() {
    return meanSnr == 0
        ? "no signal"
        : String.format(Locale.ROOT, "mean SNR %.1f dB", decibels(meanSnr));
  }

  /** Says what is wrong, if the mean SNR at this noise power, in watts, is implausible. */
  public Optional<String> warning(double noise) {
    if (meanSnr == 0) {
      return Optional.of("every entry of the channel is zero; check the file and --variable");
    }
    double level = decibels(meanSnr);
    if (level >= LOWEST_DB && level <= HIGHEST_DB) {
      return Optional.empty();
    }
    String cause =
        level < LOWEST_DB
            ? "low; if the channel includes path loss, the noise must match it"
            : "high; check the units of the channel, --noise and --max-power";
    return Optional.of("the " + summary() + " is implausibly " + cause + advice(noise));
  }

  /** Returns a sentence, to follow another, with the noise that gives a usual SNR. */
  public String advice(double noise) {
    double dbm = decibels(noise) + 30 + decibels(meanSnr) - USUAL_DB;
    return Double.isFinite(dbm)
        ? ". --noise=" + Math.round(dbm) + "dBm would give " + Math.round(USUAL_DB) + " dB"
        : "";
  }

  private static double decibels(double ratio) {
    return 10 * Math.log10(ratio);
  }
}
