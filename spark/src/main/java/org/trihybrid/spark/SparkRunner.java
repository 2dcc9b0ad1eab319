package org.trihybrid.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.trihybrid.experiments.internal.sweep.RowSolver;
import org.trihybrid.experiments.internal.sweep.Runner;
import org.trihybrid.experiments.internal.sweep.Scenario;
import org.trihybrid.experiments.internal.sweep.Work;

/** Starts Spark, ships a scenario's files, and has the missing rows solved. */
record SparkRunner(Scenario scenario) implements Runner {
  @Override
  public void run(Work work, RowSolver local) throws IOException {
    SparkConf conf =
        new SparkConf()
            .setIfMissing("spark.log.level", "WARN")
            .set("spark.ui.showConsoleProgress", "false");
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      SolveRows task = new SolveRows(UUID.randomUUID().toString(), ship(spark));
      new Jobs(spark, task, work).run();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the sweep was interrupted; run it again to go on");
    }
  }

  /**
   * Returns the scenario with the names under which executors find its files. Spark knows a file by
   * its name alone, and reads its path as a URI, so it is given plainly named copies.
   */
  private Scenario ship(JavaSparkContext spark) throws IOException {
    List<String> paths = scenario.paths();
    Path folder = Files.createTempDirectory("trihybrid");
    folder.toFile().deleteOnExit();
    for (int index = 0; index < paths.size(); index++) {
      Path copy = folder.resolve(name(index));
      copy.toFile().deleteOnExit();
      Files.copy(Path.of(paths.get(index)), copy);
      spark.addFile(copy.toUri().toString());
    }
    return scenario.relocated(path -> name(paths.indexOf(path)));
  }

  private static String name(int index) {
    return "trihybrid-input-" + index;
  }
}
