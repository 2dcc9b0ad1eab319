package org.trihybrid.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Performance;
import org.trihybrid.io.internal.output.Outputs;
import org.trihybrid.io.internal.settings.ChannelReport;
import org.trihybrid.io.internal.settings.Heap;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/**
 * What {@code trihybrid design} does, for a Java program: channels from a file or a generator, a
 * designer that suits them, and the design files.
 *
 * <pre>{@code
 * Job job = Job.open(Map.of("channel", "h.mat", "noise", "-60dBm", "architecture", "pc"));
 * job.write(Path.of("designs.mat"), job.designer().designAll(job.channels(), Progress.NONE));
 * }</pre>
 *
 * <p>It is immutable, and any thread may use it.
 */
public final class Job {
  private final Setup setup;
  private final ChannelReport report;

  private Job(Setup setup) {
    this.setup = setup;
    Heap.requireOne(setup);
    report = ChannelReport.of(setup);
    report.checkPeak();
  }

  /**
   * Opens the channels, and checks them and the settings. Nothing is solved.
   *
   * @param settings each flag of {@code design} without its dashes, to a value whose {@code
   *     toString()} the flag would take
   * @return the job
   * @throws IOException if a file cannot be read
   * @throws IllegalArgumentException with the cause, if a setting is wrong or does not fit
   */
  public static Job open(Map<String, ?> settings) throws IOException {
    return new Job(Setup.open(new Settings(settings)));
  }

  /** {@return each trial's channel} One is read or made only when the list is asked for it. */
  public List<Channel> channels() {
    return setup.channelList();
  }

  /** {@return the designer that the settings describe} */
  public Designer designer() {
    return setup.designer();
  }

  /** {@return what the command would warn of, such as an implausible SNR} */
  public List<String> warnings() {
    return report.warnings();
  }

  /**
   * Writes designs with the settings, whole or not at all. {@code trihybrid evaluate} reads all but
   * the summary.
   *
   * @param file ends in .json, .mat or .npz, or in .csv for a summary
   * @param designs one for each of {@link #channels}, in their order
   * @throws IOException if the file cannot be written, or is one of the inputs
   * @throws IllegalArgumentException if a design was made for another channel or problem
   */
  public void write(Path file, List<Design> designs) throws IOException {
    List<Channel> channels = channels();
    if (designs.size() != channels.size()) {
      throw new IllegalArgumentException(
          "there are %s designs for %s channels; give one for each"
              .formatted(designs.size(), channels.size()));
    }
    try (Outputs outputs = new Outputs(setup)) {
      outputs.designs(file);
      for (int trial = 0; trial < designs.size(); trial++) {
        Channel channel = channels.get(trial);
        requireOwn(trial, channel, designs.get(trial));
        outputs.add(channel, designs.get(trial));
      }
      outputs.finish();
    }
  }

  /** The file's settings would otherwise misdescribe its scores. */
  private void requireOwn(int trial, Channel channel, Design design) {
    Performance here = designer().evaluate(channel, design.solution());
    if (!here.violations().equals(design.performance().violations())
        || here.objective() != design.performance().objective()) {
      throw new IllegalArgumentException(
          "design " + trial + " was not made for this job's channel " + trial + " and settings");
    }
  }

  /** Returns the channels' origin, their shape as it was read, and their mean SNR. */
  @Override
  public String toString() {
    return report.line();
  }
}
