package org.trihybrid.experiments;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.trihybrid.experiments.internal.sweep.CheckedSweep;
import org.trihybrid.experiments.internal.sweep.Runner;
import org.trihybrid.experiments.internal.sweep.Scenario;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.report.internal.Terminal;

/**
 * What {@code trihybrid sweep} does, for a Java program. It is immutable.
 *
 * <pre>{@code
 * SweepResults results =
 *     Sweep.of(Map.of("trials", 50)).vary("max-power", "0dBm:10:40dBm").run(Path.of("power"));
 * double best = results.mean("spectralEfficiency", Map.of("max-power", "40dBm"));
 * }</pre>
 *
 * <p>A wrong setting raises {@link IllegalArgumentException} with the cause, at the latest when
 * {@link #run} checks the cases, which is before it solves or writes anything.
 */
public final class Sweep {
  private static final Path HERE = Path.of("");

  private final Scenario scenario;
  private final int threads;

  private Sweep(Scenario scenario, int threads) {
    this.scenario = scenario;
    this.threads = threads;
  }

  /**
   * {@return a sweep of one case}
   *
   * @param settings each flag of {@code design} without its dashes, to a value whose {@code
   *     toString()} the flag would take. There are 100 {@code trials} by default, or all of a
   *     file's
   */
  public static Sweep of(Map<String, ?> settings) {
    int threads = Settings.partial(settings).get(SettingTable.THREADS);
    Scenario scenario = Scenario.EMPTY;
    for (Map.Entry<String, ?> setting : settings.entrySet()) {
      if (!setting.getKey().equals(SettingTable.THREADS.name())) {
        scenario = scenario.set(setting.getKey(), setting.getValue().toString(), HERE);
      }
    }
    return new Sweep(scenario, threads);
  }

  /**
   * {@return the sweep of a scenario file} It runs on every core.
   *
   * @param scenario the file
   * @throws IOException if the file cannot be read
   */
  public static Sweep read(Path scenario) throws IOException {
    return new Sweep(Scenario.read(scenario), Runtime.getRuntime().availableProcessors());
  }

  /**
   * {@return a copy that runs each of its cases at each of these values, as {@code --vary} does}
   *
   * @param name a flag of {@code design}, without its dashes
   * @param values a list such as {@code fc,pc}, or a range such as {@code 0dBm:5:40dBm}
   */
  public Sweep vary(String name, String values) {
    return new Sweep(scenario.clear(name).vary(name, values, false, HERE), threads);
  }

  /**
   * {@return a copy in which a setting steps together with the last varied one, as {@code --with}}
   *
   * @param name a flag of {@code design}, without its dashes
   * @param values a list or a range, with as many values as the last varied one has
   */
  public Sweep with(String name, String values) {
    return new Sweep(scenario.clear(name).vary(name, values, true, HERE), threads);
  }

  /**
   * {@return a copy that leaves out the cases whose settings do not fit each other, as {@code
   * --skip-impossible} does} Their results are NaN.
   */
  public Sweep skipImpossible() {
    return new Sweep(scenario.skippingImpossible(), threads);
  }

  /**
   * Runs as {@link #run(Path, PrintWriter)} does, with standard error as the log.
   *
   * @param folder where the files go
   * @return the means and the values
   * @throws IOException if a file cannot be used, or the folder holds another sweep
   */
  public SweepResults run(Path folder) throws IOException {
    return run(folder, new PrintWriter(System.err, true, Charset.defaultCharset()));
  }

  /**
   * Solves the rows that the folder lacks, and writes the summary and the plots there. The files
   * are those of the command, so either can go on after the other.
   *
   * @param folder where the files go
   * @param log takes the files' shapes, the progress and the warnings
   * @return the means and the values
   * @throws IOException if a file cannot be used, or the folder holds another sweep
   */
  public SweepResults run(Path folder, PrintWriter log) throws IOException {
    Runner runner = Runner.threads(threads);
    CheckedSweep sweep = CheckedSweep.of(scenario);
    sweep.readings().forEach(log::println);
    Terminal.warn(log, sweep.warnings());
    return new SweepResults(sweep.run(folder, runner, log));
  }
}
