package org.trihybrid.io.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.io.internal.plot.DesignCharts;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.chart.Figure;
import org.trihybrid.report.internal.files.FileErrors;
import org.trihybrid.report.internal.files.OutputFiles;
import org.trihybrid.report.internal.files.OutputFiles.Output;
import org.trihybrid.report.internal.files.OutputFiles.Step;

/** Every file of a design run, as one sink. Each is checked as it is named, before any solving. */
public final class Outputs implements DesignSink {
  /**
   * The newest version of all four formats. It rises when a reader of the last one would go wrong.
   */
  public static final int FORMAT = 3;

  private final Setup setup;
  private final OutputFiles files;
  private final List<Saved> saved = new ArrayList<>();

  /** Starts with no files. */
  public Outputs(Setup setup) {
    this(setup, setup.settings().inputs());
  }

  /** Does the same for a job that reads these files, which no output may replace. */
  public Outputs(Setup setup, List<Path> inputs) {
    this.setup = setup;
    files = new OutputFiles(inputs);
  }

  /**
   * Returns the oldest version that holds a job's designs. Version 2 has an axis of subcarriers.
   * Version 3 has that too, and a metasurface, delays, or lists of limits or noises.
   */
  static int format(Setup setup) {
    boolean paged = setup.channels().subcarriers() > 1 || setup.settings().streams() > 1;
    return setup.settings().isExtended() ? FORMAT : paged ? 2 : 1;
  }

  /** Adds a file of designs, whose extension decides the format. */
  public void designs(Path path) throws IOException {
    Output output = files.create(path);
    output.write(() -> saved.add(new Saved(output, sink(OutputFiles.extension(path), output))));
  }

  /** Adds a picture of one trial's design. */
  public void plot(Path path, int trial) throws IOException {
    int trials = setup.channels().trials();
    if (trial < 0 || trial >= trials) {
      throw new IllegalArgumentException(
          "--plot-trial must be from 0 to " + (trials - 1) + ", but is " + trial);
    }
    Figure figure;
    try {
      figure = Figure.forFile(path);
    } catch (IOException failure) {
      throw FileErrors.cannot("write", path, failure);
    }
    Output output = files.create(path);
    saved.add(new Saved(output, new Plot(figure, output.stream(), new DesignCharts(setup), trial)));
  }

  private DesignSink sink(String extension, Output output) throws IOException {
    return switch (extension) {
      case "json" -> new JsonDesigns(output.stream(), setup);
      case "mat" -> MatDesigns.create(output, setup);
      case "npz" -> new NpzDesigns(output, setup);
      case "csv" -> new CsvDesigns(output.stream(), setup);
      default -> throw new IOException("the name must end in .json, .mat, .npz or .csv");
    };
  }

  @Override
  public void add(Channel channel, Design design) throws IOException {
    for (Saved each : saved) {
      each.output.write(() -> each.format.add(channel, design));
    }
  }

  /** One file's failure does not cost the others their results. */
  @Override
  public void finish() throws IOException {
    OutputFiles.attemptAll(
        saved.stream().<Step>map(each -> () -> each.output.commit(each.format::finish)).toList());
  }

  @Override
  public void close() throws IOException {
    try (files) {
      OutputFiles.attemptAll(saved.stream().<Step>map(each -> each.format::close).toList());
    }
  }

  private record Saved(Output output, DesignSink format) {}
}
