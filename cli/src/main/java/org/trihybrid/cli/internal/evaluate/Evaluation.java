package org.trihybrid.cli.internal.evaluate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Channel;
import org.trihybrid.Performance;
import org.trihybrid.cli.internal.files.OutputFiles;
import org.trihybrid.cli.internal.files.OutputFiles.Output;
import org.trihybrid.cli.internal.input.ChannelSource;
import org.trihybrid.cli.internal.output.Summary;
import org.trihybrid.cli.internal.settings.ChannelReport;
import org.trihybrid.cli.internal.settings.DesignOptions;
import org.trihybrid.cli.internal.settings.Job;

/** A file's designs, paired with channels: one design for all of them, or one for each. */
public final class Evaluation {
  private final Path path;
  private final List<StoredDesign> designs;
  private final Job job;
  private final List<Path> inputs = new ArrayList<>();

  /** Reads the designs and opens the channels. {@code flags} maps names to what was typed. */
  public Evaluation(Path path, Map<String, String> flags) throws IOException {
    this.path = path;
    DesignFile file = DesignFile.read(path);
    designs = file.designs();
    job = new StoredSettings(path, file, flags).job();
    inputs.add(path);
    // The file of positions may be gone, as the design holds them.
    job.options().inputs().stream().filter(Files::exists).forEach(inputs::add);
    checkSizes(job.channels());
  }

  /** Scores every trial, writes any summary, prints the report, and says whether all is legal. */
  public boolean run(PrintWriter out, PrintWriter err, @Nullable Path summary) throws IOException {
    ChannelReport channels = ChannelReport.of(job);
    channels.warn(err);
    Scorecard card = new Scorecard(designs.size() == 1);
    if (summary == null) {
      for (int trial = 0; trial < job.channels().trials(); trial++) {
        card.add(score(trial));
      }
    } else {
      save(summary, card);
    }
    out.println(path + ": " + designs.size() + (designs.size() == 1 ? " design" : " designs"));
    out.println(channels.line());
    out.println(
        job.describe(
            "objective",
            "architecture",
            "array",
            "ports",
            "grid",
            "positions",
            "spacing",
            "min-distance",
            "phase-bits",
            "weights",
            "max-power",
            "noise",
            "convention"));
    out.println();
    card.print(out);
    return card.allHold();
  }

  private void save(Path summary, Scorecard card) throws IOException {
    if (!OutputFiles.extension(summary).equals("csv")) {
      throw new IOException("cannot write " + summary + ": the name must end in .csv");
    }
    Map<String, Object> settings = new LinkedHashMap<>(Map.of("design", path.toString()));
    settings.putAll(job.settings());
    settings.keySet().removeAll(DesignOptions.SEARCH_FLAGS);
    try (OutputFiles files = new OutputFiles(inputs)) {
      Output output = files.create(summary);
      Summary rows = new Summary(output.stream(), settings);
      for (int trial = 0; trial < job.channels().trials(); trial++) {
        Performance performance = score(trial);
        int[] selection = design(trial).selection();
        Map<String, Object> checks = new LinkedHashMap<>();
        checks.put("feasible", performance.violations().isEmpty());
        checks.put("violations", String.join("; ", performance.violations()));
        output.write(() -> rows.add(selection, performance, checks));
        card.add(performance);
      }
      output.commit(rows::flush);
    }
  }

  private void checkSizes(ChannelSource channels) {
    if (designs.size() != 1 && designs.size() != channels.trials()) {
      throw misfit(
          "has "
              + designs.size()
              + " designs, but the channel's trials number "
              + channels.trials(),
          "give one design, or one for each trial");
    }
    for (StoredDesign design : designs) {
      int ports = design.selection().length;
      if (design.everyPoint() && ports != channels.points()) {
        throw misfit(
            "has "
                + ports
                + " ports and no selection, but the channel has "
                + channels.points()
                + " points",
            "add each port's point as selection");
      }
      if (design.digital().columns() != channels.users()) {
        throw misfit(
            "serves "
                + design.digital().columns()
                + " users, but the channel has "
                + channels.users(),
            "check --axes, and that the precoder has a column for each user");
      }
    }
  }

  private IllegalArgumentException misfit(String cause, String remedy) {
    return new IllegalArgumentException(path + " " + cause + "; " + remedy);
  }

  private StoredDesign design(int trial) {
    return designs.get(designs.size() == 1 ? 0 : trial);
  }

  private Performance score(int trial) {
    StoredDesign design = design(trial);
    Channel channel = job.channels().channel(trial);
    try {
      return job.designer()
          .evaluate(channel, design.selection(), design.analog(), design.digital());
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          path
              + " does not fit the channel and settings of trial "
              + trial
              + ": "
              + fault.getMessage(),
          fault);
    }
  }
}
