package org.trihybrid.benchmarks;

import java.io.IOException;
import java.util.Arrays;

/** Runs JMH with its own flags. */
public final class Main {
  private Main() {}

  /** Runs the command line. */
  public static void main(String[] args) throws IOException {
    boolean named = args.length > 0 && args[0].equals("jmh");
    org.openjdk.jmh.Main.main(named ? Arrays.copyOfRange(args, 1, args.length) : args);
  }
}
