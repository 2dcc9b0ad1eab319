package org.trihybrid.experiments.internal.bridge;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.trihybrid.Solver;
import org.trihybrid.experiments.internal.sweep.CheckedSweep;
import org.trihybrid.experiments.internal.sweep.Results;
import org.trihybrid.experiments.internal.sweep.Runner;
import org.trihybrid.experiments.internal.sweep.Scenario;
import org.trihybrid.io.internal.bridge.ForeignSolver;
import org.trihybrid.report.internal.files.UserPaths;

/** Collects one sweep's settings and functions, and then runs it. It belongs to one thread. */
public final class SweepCall {
  private static final Path HERE = Path.of("");

  private final Map<String, Solver> own = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private Scenario scenario = Scenario.EMPTY;

  /** Gives a fixed setting its value, as the flag would take it. */
  public void set(String name, String text) {
    scenario = scenario.set(name, text, HERE);
  }

  /** Varies a setting, as {@code --vary} or {@code --with} does. */
  public void vary(String name, String list, boolean together) {
    scenario = scenario.vary(name, list, together, HERE);
  }

  /** Labels the steps of the last varied setting. */
  public void label(String[] labels) {
    scenario = scenario.labelled(List.of(labels));
  }

  /** Leaves out the cases whose settings do not fit. */
  public void skipImpossible() {
    scenario = scenario.skippingImpossible();
  }

  /** Makes a function a method of this sweep. */
  public void add(String name, ForeignSolver.Function function) {
    own.put(name, new ForeignSolver(name, function));
  }

  /** Runs it. Progress goes to standard error. */
  public Results run(String folder, int threads) throws IOException {
    Runner runner = Runner.threads(threads);
    CheckedSweep sweep = CheckedSweep.of(scenario, own);
    warnings.addAll(sweep.warnings());
    PrintWriter err = new PrintWriter(System.err, true, Charset.defaultCharset());
    sweep.readings().forEach(err::println);
    try {
      return sweep.run(UserPaths.parse(folder), runner, err);
    } catch (IOException failure) {
      // Python cannot take an exception from a thread that is still marked as interrupted.
      if (Thread.interrupted()) {
        throw new CancellationException("the sweep was interrupted");
      }
      throw failure;
    }
  }

  /** Returns what the command would have warned of before the run. */
  public String[] warnings() {
    return warnings.toArray(String[]::new);
  }
}
