package org.trihybrid.jmhtools.forks.child;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import jdk.jfr.Recording;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.AggregationPolicy;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/** Runs the JDK's Flight Recorder in a fork, which writes its file when the fork ends. */
public final class FlightProfiler implements InternalProfiler {
  /** The system property that names the file. */
  public static final String FILE = "jmhtools.recording";

  /** The metric that says when a turn began, in milliseconds since 1970. */
  public static final String CLOCK = "flight.clock";

  /** The time between two samples of a thread. The recorder allows no less. */
  public static final Duration PERIOD = Duration.ofMillis(1);

  /** The events of a thread that waits. */
  public static final List<String> WAITS =
      List.of("jdk.JavaMonitorEnter", "jdk.JavaMonitorWait", "jdk.ThreadPark", "jdk.ThreadSleep");

  private static final Duration SHORTEST_WAIT = Duration.ofNanos(20_000);

  private long began;

  /** Starts to record, unless this is the instance that JMH makes in the host. */
  public FlightProfiler() throws IOException {
    String file = System.getProperty(FILE);
    if (file != null) {
      start(Path.of(file));
    }
  }

  @Override
  public String getDescription() {
    return "Records where a fork's time and allocation go";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    began = System.currentTimeMillis();
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    return List.of(new ScalarResult(CLOCK, (double) began, "ms", AggregationPolicy.MAX));
  }

  private static void start(Path file) throws IOException {
    Recording recording = new Recording();
    recording.enable("jdk.ExecutionSample").withPeriod(PERIOD);
    recording.enable("jdk.NativeMethodSample").withPeriod(PERIOD);
    recording.enable("jdk.ObjectAllocationSample").withStackTrace().with("throttle", "1000/s");
    for (String wait : WAITS) {
      recording.enable(wait).withStackTrace().withThreshold(SHORTEST_WAIT);
    }
    recording.setDestination(file);
    recording.setDumpOnExit(true);
    recording.start();
  }
}
