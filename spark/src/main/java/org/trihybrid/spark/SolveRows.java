package org.trihybrid.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.apache.spark.SparkFiles;
import org.trihybrid.experiments.internal.sweep.RowSolver;
import org.trihybrid.experiments.internal.sweep.Scenario;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * A task: from one array of positions to their rows and the nanoseconds they took. Both are of
 * types that any of Spark's serializers knows.
 */
final class SolveRows extends AbstractFunction1<Iterator<long[]>, Tuple2<String[], Long>>
    implements Serializable {
  private static final long serialVersionUID = 1;

  /** An executor opens a run's cases once, for all its tasks. */
  private static final Map<String, RowSolver> SOLVERS = new ConcurrentHashMap<>();

  private final String run;
  private final Scenario scenario;

  SolveRows(String run, Scenario scenario) {
    this.run = run;
    this.scenario = scenario;
  }

  @Override
  public Tuple2<String[], Long> apply(Iterator<long[]> partition) {
    RowSolver solver = SOLVERS.computeIfAbsent(run, any -> open());
    long started = System.nanoTime();
    String[] rows =
        LongStream.of(partition.next()).mapToObj(solver.forOneThread()).toArray(String[]::new);
    return new Tuple2<>(rows, System.nanoTime() - started);
  }

  private RowSolver open() {
    try {
      return RowSolver.of(scenario.relocated(SparkFiles::get));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
