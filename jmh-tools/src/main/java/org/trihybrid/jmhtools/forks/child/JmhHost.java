package org.trihybrid.jmhtools.forks.child;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.CompilerHints;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Utils;

/**
 * Has the JMH of one benchmark jar start forks. It reads a {@link ForkRequest} for each from
 * standard input, and prints a line when that fork has ended. One host serves many forks, because
 * starting JMH costs about as much as starting a fork.
 */
public final class JmhHost {
  /** Starts the line on an ended fork. Its port follows, a space, and its fault if it had one. */
  public static final String ENDED = "ended ";

  private static final int MOST_OUTPUT = 4096;

  private JmhHost() {}

  /** Serves until standard input is closed. */
  public static void main(String[] args) throws ClassNotFoundException {
    // JMH makes this file on first use, and that is not safe on several threads.
    CompilerHints.hintsFile();
    try (ObjectInputStream requests = new ObjectInputStream(System.in)) {
      while (true) {
        ForkRequest request = (ForkRequest) requests.readObject();
        ParentWatch.daemon(() -> System.out.println(ENDED + request.port() + " " + run(request)));
      }
    } catch (IOException closed) {
      ParentWatch.exit();
    }
  }

  private static String run(ForkRequest request) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    OutputFormat format = keeping(output);
    try {
      new Runner(options(request, format), format).run();
      return "";
    } catch (RunnerException | RuntimeException | LinkageError e) {
      Throwable root = root(e);
      boolean crashed = String.valueOf(root.getMessage()).startsWith("Forked VM failed");
      String fault =
          crashed ? root.getMessage() + ": " + output.toString(StandardCharsets.UTF_8) : "" + root;
      return fault.replaceAll("[#\\s]+", " ").strip();
    }
  }

  private static Options options(ForkRequest request, OutputFormat format) {
    String name = "^" + Pattern.quote(request.benchmark()) + "$";
    BenchmarkListEntry entry =
        BenchmarkList.defaultList().find(format, List.of(name), List.of()).first();
    Mode mode = Mode.deepValueOf(request.mode());
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(name)
            .mode(mode)
            .threads(request.threads())
            // One thread needs no synchronisation, which would spend unmeasured calls in each turn.
            .syncIterations(request.threads() > 1)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .warmupForks(0)
            .shouldFailOnError(true)
            .addProfiler(TurnProfiler.class, Integer.toString(request.port()));
    if (mode != Mode.SingleShotTime) {
      takeTurns(options, entry, TimeValue.microseconds(request.turnMicros()));
    }
    request.profilers().forEach(options::addProfiler);
    request.parameters().forEach(options::param);
    if (!entry.getJvmArgs().hasValue()) {
      options.jvmArgs(request.flags().toArray(String[]::new));
    }
    if (request.chosenJvm() && entry.getJvm().hasValue()) {
      options.jvm(Utils.getCurrentJvm());
    }
    List<String> last = new ArrayList<>(entry.getJvmArgsAppend().orElse(List.of()));
    last.addAll(request.chosenFlags());
    return options.jvmArgsAppend(last.toArray(String[]::new)).build();
  }

  /**
   * Turns are warm-up iterations, of which JMH keeps no record, and there is no end of them. The
   * heap is touched at the start, or a fork would pay for each page until it had used them all.
   */
  private static void takeTurns(
      ChainedOptionsBuilder options, BenchmarkListEntry entry, TimeValue turn) {
    List<String> first = new ArrayList<>(List.of("-XX:+AlwaysPreTouch"));
    first.addAll(entry.getJvmArgsPrepend().orElse(List.of()));
    options
        .jvmArgsPrepend(first.toArray(String[]::new))
        .warmupIterations(Integer.MAX_VALUE - 1)
        .warmupTime(turn)
        .warmupBatchSize(entry.getMeasurementBatchSize().orElse(1))
        .measurementIterations(1)
        .measurementTime(turn);
  }

  /** Returns a format that keeps the start of what the fork's JVM prints, and drops the rest. */
  private static OutputFormat keeping(ByteArrayOutputStream output) {
    return (OutputFormat)
        Proxy.newProxyInstance(
            JmhHost.class.getClassLoader(),
            new Class<?>[] {OutputFormat.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("write") && output.size() < MOST_OUTPUT) {
                if (arguments[0] instanceof byte[] bytes) {
                  output.writeBytes(bytes);
                } else {
                  output.write((Integer) arguments[0]);
                }
              }
              return null;
            });
  }

  /** JMH hangs a benchmark's own exception on its wrapper as a suppressed one. */
  private static Throwable root(Throwable e) {
    if (!e.getClass().getName().startsWith("org.openjdk.jmh.")) {
      return e instanceof ExceptionInInitializerError && e.getCause() != null ? e.getCause() : e;
    }
    if (e.getSuppressed().length > 0) {
      return root(e.getSuppressed()[0]);
    }
    return e.getCause() == null ? e : root(e.getCause());
  }
}
