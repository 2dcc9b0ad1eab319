package org.trihybrid.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.trihybrid.experiments.internal.sweep.Work;
import scala.Tuple2;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Cuts the missing rows into Spark jobs, and saves each task's rows as they arrive. Placing tasks
 * and retrying lost ones is Spark's business.
 */
final class Jobs {
  /** The second job's tasks fill the cores that the first one's last tasks leave free. */
  private static final int AT_ONCE = 2;

  private static final int TASKS_A_CORE = 4;

  /** Long enough to hide the cost of a task, and short enough that losing one is cheap. */
  private static final double TASK_NANOS = 1e9;

  private static final long POLL_MILLIS = 50;

  private final JavaSparkContext spark;
  private final SolveRows task;
  private final Work work;
  private final BlockingQueue<Finished> finished = new LinkedBlockingQueue<>();
  private final List<FutureAction<BoxedUnit>> running = new ArrayList<>();
  private long rowsTimed;
  private long nanos;

  Jobs(JavaSparkContext spark, SolveRows task, Work work) {
    this.spark = spark;
    this.task = task;
    this.work = work;
  }

  private record Finished(Map<Long, String> rows, long nanos) {}

  void run() throws IOException, InterruptedException {
    while (!work.isDone()) {
      if (running.size() < AT_ONCE && work.hasRoom()) {
        submit(nextTasks());
      }
      for (Finished next = finished.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
          next != null;
          next = finished.poll()) {
        if (rowsTimed == 0) {
          // Until now the time went into queueing for executors and starting them.
          work.restartClock();
        }
        work.save(next.rows());
        rowsTimed += next.rows().size();
        nanos += next.nanos();
      }
      dropEndedJobs();
    }
  }

  /** A task has one row until some have been timed, and never more than were. */
  private List<long[]> nextTasks() {
    int count = TASKS_A_CORE * spark.defaultParallelism();
    long timely = (long) (TASK_NANOS * (double) rowsTimed / (double) Math.max(1, nanos));
    long fair = Math.min(Work.WINDOW / AT_ONCE, work.size() / AT_ONCE) / count;
    long size = Math.max(1, Math.min(Math.min(timely, rowsTimed), fair));
    List<long[]> tasks = new ArrayList<>();
    while (tasks.size() < count) {
      long[] positions =
          LongStream.generate(work::take).limit(size).takeWhile(row -> row >= 0).toArray();
      if (positions.length == 0) {
        break;
      }
      tasks.add(positions);
    }
    return tasks;
  }

  private void submit(List<long[]> tasks) {
    if (tasks.isEmpty()) {
      return;
    }
    List<Object> partitions = IntStream.range(0, tasks.size()).<Object>mapToObj(i -> i).toList();
    running.add(
        spark
            .sc()
            .submitJob(
                spark.parallelize(tasks, tasks.size()).rdd(),
                task,
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, result) -> receive(tasks.get((Integer) partition), result),
                () -> BoxedUnit.UNIT));
  }

  private BoxedUnit receive(long[] positions, Tuple2<String[], Long> result) {
    Map<Long, String> rows = new HashMap<>();
    for (int index = 0; index < positions.length; index++) {
      rows.put(positions[index], result._1()[index]);
    }
    finished.add(new Finished(rows, result._2()));
    return BoxedUnit.UNIT;
  }

  private void dropEndedJobs() throws IOException {
    for (FutureAction<BoxedUnit> job : List.copyOf(running)) {
      if (job.isCompleted()) {
        running.remove(job);
        if (job.value().get().isFailure()) {
          Throwable cause = job.value().get().failed().get();
          throw new IOException(
              "Spark gave up; the saved rows stay, so submit again to go on. "
                  + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
              cause);
        }
      }
    }
  }
}
