package org.trihybrid.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.trihybrid.Progress;
import org.trihybrid.experiments.Sweep;
import org.trihybrid.experiments.SweepResults;
import org.trihybrid.io.Job;

/** Reads a channel file, stores its designs, and sweeps the power for two methods. */
public final class FileToSweep {
  private FileToSweep() {}

  /** Takes a channel file, such as examples/paths.csv, and a folder for the results. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("Give a channel file and a folder for the results.");
      System.exit(2);
    }
    Path folder = Files.createDirectories(Path.of(args[1]));
    Map<String, String> settings = Map.of("channel", args[0], "noise", "-70dBm");

    Job job = Job.open(settings);
    System.out.println(job);
    job.warnings().forEach(System.err::println);
    job.write(
        folder.resolve("designs.mat"), job.designer().designAll(job.channels(), Progress.NONE));

    SweepResults results =
        Sweep.of(settings)
            .vary("max-power", "10dBm:10:30dBm")
            .vary("method", "fast,rzf")
            .run(folder);
    for (Map<String, String> each : results.cases()) {
      System.out.printf(
          Locale.ROOT, "%s: %.2f bit/s/Hz%n", each, results.mean("spectralEfficiency", each));
    }
  }
}
