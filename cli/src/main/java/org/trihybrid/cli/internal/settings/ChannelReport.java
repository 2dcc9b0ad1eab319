package org.trihybrid.cli.internal.settings;

import java.io.PrintWriter;
import org.trihybrid.cli.internal.input.ChannelLevel;
import org.trihybrid.cli.internal.input.ChannelSource;

/**
 * What a command tells the user about its channels, so that a misreading shows.
 *
 * @param job the settings and the channels
 * @param level their strength against the noise
 */
public record ChannelReport(Job job, ChannelLevel level) {
  /** The solvers refuse a peak above 120 dB; a bound under that needs no closer look. */
  private static final double SAFE_PEAK = 1e11;

  /** Measures a file's channels. Generated entries have a mean power of 1, and need no pass. */
  public static ChannelReport of(Job job) {
    ChannelSource source = job.channels();
    double snr = job.options().transmitSnr();
    double peak = source.gainBound() * snr;
    return new ChannelReport(
        job,
        peak <= SAFE_PEAK ? new ChannelLevel(snr, peak, 0) : ChannelLevel.measure(source, snr));
  }

  /** Returns the noise power, in watts. */
  public double noise() {
    return job.options().noisePower();
  }

  /** Returns one line with the origin, the shape as read and the mean SNR. */
  public String line() {
    return job.channels().description() + ", " + level.summary();
  }

  /** Warns of a file whose mean SNR is implausible. For generated channels it was asked for. */
  public void warn(PrintWriter err) {
    if (!job.options().inputs().isEmpty()) {
      level.warning(noise()).ifPresent(text -> err.println("trihybrid: warning: " + text));
      err.flush();
    }
  }
}
