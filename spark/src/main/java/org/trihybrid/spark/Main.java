package org.trihybrid.spark;

import org.trihybrid.cli.common.Failures;
import picocli.CommandLine;

/** The class that {@code spark-submit} starts. */
public final class Main {
  private Main() {}

  /** Runs a sweep, and exits with 0 for success or 2 for bad input. */
  public static void main(String[] args) {
    System.exit(Failures.reportedBy(new CommandLine(new SparkCommand())).execute(args));
  }
}
