package org.trihybrid.benchmarks.forks.child;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Makes a JMH fork wait for its turn before each iteration. The fork sends its process number, and
 * then answers each turn's number with a {@link Turn}. It exits when the connection closes, also in
 * the middle of a call, so it cannot outlive its driver.
 */
public final class TurnProfiler implements InternalProfiler {
  /** Sent in place of a turn's number: run the benchmark's tear-down, and end. */
  public static final int FINISH = -1;

  /**
   * The system property that holds the turn's number. Forks that are compared see the same numbers,
   * so a benchmark can use it to give them the same inputs.
   */
  public static final String NUMBER = "trihybrid.turn";

  private final int port;
  private final Meters meters = new Meters();
  private final BlockingQueue<Integer> numbers = new LinkedBlockingQueue<>();
  private @Nullable DataOutputStream driver;
  private @Nullable IterationResult last;
  private Meters.Usage usage = new Meters.Usage(0, 0, 0, 0, 0);
  private boolean finishing;
  private double allocated;
  private long nanos;

  /** Takes the driver's port on the loopback address. JMH also makes an instance in the host. */
  public TurnProfiler(String port) {
    this.port = Integer.parseInt(port);
  }

  @Override
  public String getDescription() {
    return "Lets forks take turns";
  }

  /** The last turn is reported only now, when JMH has done its own work on it. */
  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {
    if (finishing) {
      return;
    }
    try {
      DataOutputStream out = driver == null ? connect() : driver;
      if (last != null) {
        turn(benchmark, last).write(out);
      }
      out.flush();
      int number = numbers.take();
      if (number == FINISH) {
        finishing = true;
        endWarmUp(iteration);
      } else {
        System.setProperty(NUMBER, Integer.toString(number));
      }
    } catch (IOException | InterruptedException | ReflectiveOperationException e) {
      Lifeline.exit();
    }
    allocated = meters.allocated();
    nanos = System.nanoTime();
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    nanos = System.nanoTime() - nanos;
    allocated = meters.allocated() - allocated;
    last = result;
    return List.of();
  }

  private DataOutputStream connect() throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    Lifeline.daemon(() -> listen(in));
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    out.writeLong(ProcessHandle.current().pid());
    driver = out;
    return out;
  }

  private void listen(DataInputStream in) {
    try {
      while (true) {
        numbers.add(in.readInt());
      }
    } catch (IOException closed) {
      Lifeline.exit();
    }
  }

  private Turn turn(BenchmarkParams benchmark, IterationResult result) {
    List<String> methods = List.copyOf(benchmark.getThreadGroupLabels());
    int[] shares = benchmark.getThreadGroups();
    int groups = benchmark.getThreads() / Arrays.stream(shares).sum();
    Map<String, Double> members = new LinkedHashMap<>();
    Map<String, Turn.Reading> metrics = new LinkedHashMap<>();
    for (String name : result.getSecondaryResults().keySet()) {
      Result<?> value = result.getSecondaryResults().get(name);
      if (value != null && methods.contains(name)) {
        members.put(name, seconds(benchmark, value, groups * shares[methods.indexOf(name)]));
      } else if (value instanceof ScalarResult) {
        metrics.put(name, new Turn.Reading(value.getScore(), value.getScoreUnit()));
      }
    }
    Meters.Usage before = usage;
    usage = meters.usage();
    return new Turn(
        seconds(benchmark, result.getPrimaryResult(), benchmark.getThreads()),
        members,
        Math.max(0, allocated) / result.getMetadata().getAllOps(),
        metrics,
        nanos / 1e9,
        usage.working() - before.working(),
        usage.compiling() - before.compiling(),
        usage.isAloneSince(before));
  }

  /** JMH adds up the threads' throughputs, but averages their times. */
  private static double seconds(BenchmarkParams benchmark, Result<?> result, int threads) {
    return benchmark.getMode() == Mode.Throughput ? threads / result.getScore() : result.getScore();
  }

  /** JMH has no call for this, but it reads the count again before each iteration. */
  private static void endWarmUp(IterationParams iteration) throws ReflectiveOperationException {
    for (Class<?> type = iteration.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals("count")) {
          field.setAccessible(true);
          field.setInt(iteration, 1);
          return;
        }
      }
    }
    throw new NoSuchFieldException("count");
  }
}
