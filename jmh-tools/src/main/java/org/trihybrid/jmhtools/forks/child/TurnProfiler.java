package org.trihybrid.jmhtools.forks.child;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;

/**
 * Makes a JMH fork wait for its turn before each iteration. The fork sends a {@link Greeting}, and
 * then answers each turn's number with a {@link Turn}. It exits when the connection closes, also in
 * the middle of a call, so it cannot outlive its driver.
 */
public final class TurnProfiler implements InternalProfiler {
  /** Sent in place of a turn's number: run the benchmark's tear-down, and end. */
  public static final int FINISH = -1;

  /** Sent before a turn's number: make that turn several times as long. */
  public static final int STRETCH = -2;

  /**
   * The system property that holds the turn's number. Forks that are compared see the same numbers,
   * so a benchmark can use it to give them the same inputs.
   */
  public static final String NUMBER = "trihybrid.turn";

  private static final int STRETCHED = 8;

  private final int port;
  private final Meters meters = new Meters();
  private final BlockingQueue<Integer> numbers = new LinkedBlockingQueue<>();
  private @Nullable DataOutputStream driver;
  private @Nullable IterationResult last;
  private boolean finishing;
  private boolean stretched;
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
      report(benchmark);
      int number = numbers.take();
      boolean stretch = number == STRETCH;
      number = stretch ? numbers.take() : number;
      if (stretch != stretched) {
        long time = iteration.getTime().getTime();
        overwrite(iteration.getTime(), "time", stretch ? time * STRETCHED : time / STRETCHED);
        stretched = stretch;
      }
      if (number == FINISH) {
        finishing = true;
        overwrite(iteration, "count", 1);
      } else {
        System.setProperty(NUMBER, Integer.toString(number));
      }
    } catch (InterruptedException | ReflectiveOperationException e) {
      ParentWatch.exit();
    }
    meters.begin();
    nanos = System.nanoTime();
  }

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    nanos = System.nanoTime() - nanos;
    meters.end();
    last = result;
    if (benchmark.getMode() == Mode.SingleShotTime) {
      // Shots are counted as the benchmark asks, so no iteration may follow this one.
      report(benchmark);
    }
    return List.of();
  }

  private void report(BenchmarkParams benchmark) {
    try {
      DataOutputStream out = driver == null ? connect(benchmark) : driver;
      if (last != null) {
        Usage usage = meters.usage((double) Math.max(1, last.getMetadata().getAllOps()));
        new Scores(benchmark, last, nanos / 1e9).turn(usage).write(out);
        last = null;
      }
      out.flush();
    } catch (IOException e) {
      ParentWatch.exit();
    }
  }

  private DataOutputStream connect(BenchmarkParams benchmark) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    DataInputStream in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    ParentWatch.daemon(() -> listen(in));
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    new Greeting(
            ProcessHandle.current().pid(),
            System.getProperty("java.vm.name") + " " + System.getProperty("java.vm.version"),
            benchmark.getWarmup().getCount(),
            benchmark.getMeasurement().getCount())
        .write(out);
    driver = out;
    return out;
  }

  /** This ends with the turns, since a thread that still reads delays the JVM's exit by 0.3 s. */
  private void listen(DataInputStream in) {
    try {
      int number;
      do {
        number = in.readInt();
        numbers.add(number);
      } while (number != FINISH);
    } catch (IOException closed) {
      ParentWatch.exit();
    }
  }

  /** JMH has no calls to change its iterations' count and time, but reads both for each one. */
  private static void overwrite(Object target, String name, Object value)
      throws ReflectiveOperationException {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          field.set(target, value);
          return;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }
}
