package org.trihybrid.jmhtools.explain;

import java.io.IOException;
import java.lang.constant.ClassDesc;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedMethod;
import jdk.jfr.consumer.RecordedThread;
import jdk.jfr.consumer.RecordingFile;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.forks.child.FlightProfiler;
import org.trihybrid.jmhtools.forks.child.Turn;

/** What the Flight Recorder saw in the measured turns of one build's forks. */
final class Profile {
  private static final String OTHER_THREAD = "another thread";
  private static final String COLLECTOR = "the garbage collector";
  private static final String HARNESS = "JMH's own loop";

  /** The classes of the JDK, of JMH, of the code that either generates, and of these tools. */
  private static final Pattern NOT_OWN =
      Pattern.compile(
          "^(java|javax|jdk|sun|com\\.sun|org\\.openjdk\\.jmh)\\.|jmh_generated\\.|\\$\\$Lambda|^"
              + Pattern.quote(FlightProfiler.class.getPackageName()));

  /** Fewer samples of the workers than this do not tell how often the recorder really samples. */
  private static final int FEW = 100;

  /** The collector's time comes from the gate's pairs, and varies by about this share. */
  private static final double COLLECTOR_ERROR = 0.1;

  private record Place(List<String> stack, String detail) {}

  private final Map<Place, DoubleSummaryStatistics> running = new HashMap<>();
  private final Map<Place, DoubleSummaryStatistics> helping = new HashMap<>();
  private final Map<Place, DoubleSummaryStatistics> waiting = new HashMap<>();
  private final Map<Place, DoubleSummaryStatistics> allocating = new HashMap<>();
  private double watched;

  /** Adds the file that a fork wrote. */
  void add(Path file, Run run, int threads) throws IOException {
    Turn last = run.turns().get(run.turns().size() - 1);
    double from = began(run.turns().get(0));
    double to = began(last) + 1e3 * last.length();
    watched += threads * run.totals().watched();
    try (RecordingFile events = new RecordingFile(file)) {
      while (events.hasMoreEvents()) {
        RecordedEvent event = events.readEvent();
        double time = (double) event.getStartTime().toEpochMilli();
        if (time >= from && time <= to && event.getStackTrace() != null) {
          add(event);
        }
      }
    }
  }

  int samples() {
    return (int) (total(running) + total(helping));
  }

  /**
   * Shares a call's time out among the places.
   *
   * @param collector the share of the collector's pauses, in which nothing is sampled
   */
  List<Cost> time(double seconds, double collector) {
    double waits = total(waiting) / watched;
    double sample = Math.max(0, 1 - collector - waits) / total(running);
    double period = FlightProfiler.PERIOD.toNanos() / 1e9 / watched;
    List<Cost> costs = new ArrayList<>(costs(running, seconds * sample));
    costs.addAll(costs(helping, seconds * (total(running) < FEW ? period : sample)));
    costs.addAll(costs(waiting, seconds / watched));
    double paused = seconds * collector;
    costs.add(
        new Cost(List.of(COLLECTOR), "pauses", paused, Math.pow(COLLECTOR_ERROR * paused, 2)));
    return costs;
  }

  /** Shares a call's bytes out among the places. */
  List<Cost> allocation(double bytes) {
    return costs(allocating, bytes / total(allocating));
  }

  private void add(RecordedEvent event) {
    String kind = event.getEventType().getName();
    RecordedThread thread =
        event.hasField("sampledThread") ? event.getThread("sampledThread") : event.getThread();
    boolean worker =
        thread != null && String.valueOf(thread.getJavaName()).contains("-jmh-worker-");
    List<String> frames = event.getStackTrace().getFrames().stream().map(Profile::name).toList();
    List<String> stack =
        new ArrayList<>(frames.stream().filter(NOT_OWN.asPredicate().negate()).distinct().toList());
    boolean own = !stack.isEmpty();
    if (!own && !(worker && frames.stream().anyMatch(frame -> frame.endsWith("_jmhStub")))) {
      return;
    }
    if (!own || !worker) {
      stack.add(own ? OTHER_THREAD : HARNESS);
    }
    if (kind.equals("jdk.ObjectAllocationSample")) {
      String detail =
          type(event.getClass("objectClass").getName()) + " in " + Blame.shortName(frames.get(0));
      count(allocating, new Place(stack, detail), (double) event.getLong("weight"));
    } else if (!FlightProfiler.WAITS.contains(kind)) {
      // Another thread in native code is most likely waiting there.
      if (worker || kind.equals("jdk.ExecutionSample")) {
        count(worker ? running : helping, new Place(stack, Blame.shortName(frames.get(0))), 1);
      }
    } else if (worker) {
      String detail = kind.equals("jdk.JavaMonitorEnter") ? "waiting for a lock" : "waiting";
      count(waiting, new Place(stack, detail), event.getDuration().toNanos() / 1e9);
    }
  }

  private static void count(
      Map<Place, DoubleSummaryStatistics> places, Place place, double weight) {
    places.computeIfAbsent(place, key -> new DoubleSummaryStatistics()).accept(weight);
  }

  /** The number of a place's samples is taken to have Poisson's variance. */
  private static List<Cost> costs(Map<Place, DoubleSummaryStatistics> places, double scale) {
    List<Cost> costs = new ArrayList<>();
    places.forEach(
        (place, weights) -> {
          double amount = scale * weights.getSum();
          costs.add(
              new Cost(
                  place.stack(),
                  place.detail(),
                  amount,
                  amount * amount / (double) weights.getCount()));
        });
    return costs;
  }

  private static double total(Map<Place, DoubleSummaryStatistics> places) {
    return places.values().stream().mapToDouble(DoubleSummaryStatistics::getSum).sum();
  }

  private static double began(Turn turn) {
    return Objects.requireNonNull(turn.metrics().get(FlightProfiler.CLOCK)).value();
  }

  private static String name(RecordedFrame frame) {
    RecordedMethod method = frame.getMethod();
    return method == null ? "java.unknown" : method.getType().getName() + "." + method.getName();
  }

  /** An array's class has a name such as [J. */
  private static String type(String name) {
    return name.startsWith("[")
        ? ClassDesc.ofDescriptor(name.replace('.', '/')).displayName()
        : name.substring(name.lastIndexOf('.') + 1);
  }
}
