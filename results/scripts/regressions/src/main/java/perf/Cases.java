package perf;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** Kinds of regression. Each benchmark says what it does in a build in which HEAD is true. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@State(Scope.Thread)
@Fork(jvmArgsAppend = {"-Xms400m", "-Xmx400m"})
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 1, time = 2)
public class Cases {
  static final boolean HEAD = false;

  private static final int PERIOD = 150_000;

  private int calls;

  /** Every call does a tenth more work. */
  @Benchmark
  public void plain() {
    work(HEAD ? 1100 : 1000);
  }

  /** Nothing changes. */
  @Benchmark
  public void same() {
    work(1000);
  }

  /** One call in a period stalls, for a fifth of the period. */
  @Benchmark
  public void stall() {
    work(1000);
    if (place() == 0 && HEAD) {
      work(30_000_000);
    }
  }

  /** The stall is ten times as rare and as long, and the benchmark asks for time to see it. */
  @Benchmark
  @Measurement(iterations = 1, time = 12)
  public void rare() {
    work(1000);
    if (++calls % (10 * PERIOD) == 0 && HEAD) {
      work(300_000_000);
    }
  }

  /** It retains 120 MB, and allocates half as much again. */
  @Benchmark
  public void garbage(Ring ring, Blackhole sink) {
    retained(ring);
    if (HEAD) {
      sink.consume(new long[3]);
    }
  }

  /** It retains 120 MB, and allocates no more. */
  @Benchmark
  public void retained(Ring ring) {
    work(100);
    ring.put(new long[8]);
  }

  /** Two background threads are always busy. */
  @Benchmark
  public void background(Spinners spinners) {
    work(1000);
  }

  /** The first call takes twice as long. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  public void cold() {
    if (calls++ == 0) {
      work(HEAD ? 50_000_000 : 25_000_000);
    }
    work(1000);
  }

  /** A table grows from 256 KiB to 4 MiB. */
  @Benchmark
  public int cache(Table table) {
    work(500);
    for (int step = 0; step < 16; step++) {
      table.at = table.next[table.at];
    }
    return table.at;
  }

  /** One call in 50 takes three times as long, and the mean stays. */
  @Benchmark
  @BenchmarkMode(Mode.SampleTime)
  public void tail() {
    work(!HEAD ? 20_000 : ++calls % 50 == 0 ? 60_000 : 19_184);
  }

  /** Ten times a second, a timer's thread holds the lock for the work of 10,000 calls. */
  @Benchmark
  public void timer(Sweeper lock) {
    synchronized (lock) {
      work(1000);
    }
  }

  /** Once in a period it asks for a full collection, with a million objects alive. */
  @Benchmark
  public void collection(Alive alive) {
    work(1000);
    if (place() == 0 && HEAD) {
      System.gc();
    }
  }

  /** A cache expires once in a period, and the next tenth of the calls take three times as long. */
  @Benchmark
  public void spell() {
    work(place() < PERIOD / 10 && HEAD ? 3000 : 1000);
  }

  /** In either build, one of three choices does a fifth more work. */
  @Benchmark
  public void choice(Choice choice) {
    work(choice.tokens);
  }

  /** The fourth of five methods does a tenth more work, which is 2 % of a call. */
  @Benchmark
  public void five() {
    read();
    parse();
    check();
    render();
    write();
  }

  private static void read() {
    work(1000);
  }

  private static void parse() {
    work(1000);
  }

  private static void check() {
    work(1000);
  }

  private static void render() {
    work(HEAD ? 1100 : 1000);
  }

  private static void write() {
    work(1000);
  }

  private int place() {
    calls = calls + 1 == PERIOD ? 0 : calls + 1;
    return calls;
  }

  private static void work(long tokens) {
    Blackhole.consumeCPU(tokens);
  }

  private static void forever(Runnable step) {
    Thread thread =
        new Thread(
            () -> {
              while (true) {
                step.run();
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  /** Keeps the last objects that it was given. */
  @State(Scope.Thread)
  public static class Ring {
    private final Object[] slots = new Object[HEAD ? 1_500_000 : 1000];
    private int next;

    /** Fills it. */
    @Setup
    public void fill() {
      Arrays.setAll(slots, slot -> new long[8]);
    }

    void put(Object object) {
      slots[next] = object;
      next = next + 1 == slots.length ? 0 : next + 1;
    }
  }

  /** Objects that a full collection must visit. */
  @State(Scope.Thread)
  public static class Alive {
    private final Object[] objects = new Object[1_000_000];

    /** Makes them. */
    @Setup
    public void fill() {
      Arrays.setAll(objects, slot -> new long[2]);
    }
  }

  /** The background threads. */
  @State(Scope.Benchmark)
  public static class Spinners {
    /** Starts them. */
    @Setup
    public void start() {
      for (int thread = 0; HEAD && thread < 2; thread++) {
        forever(() -> work(1000));
      }
    }
  }

  /** A lock, and the timer that takes it. */
  @State(Scope.Benchmark)
  public static class Sweeper {
    /** Starts the timer. */
    @Setup
    public void start() {
      forever(
          () -> {
            LockSupport.parkNanos(100_000_000);
            synchronized (this) {
              work(HEAD ? 10_000_000 : 1000);
            }
          });
    }
  }

  /** One cycle through all its entries, in random order. */
  @State(Scope.Thread)
  public static class Table {
    private final int[] next = new int[(HEAD ? 4096 : 256) * 256];
    private int at;

    /** Shuffles it by Sattolo's method. */
    @Setup
    public void shuffle() {
      Arrays.setAll(next, entry -> entry);
      Random random = new Random(1);
      for (int last = next.length - 1; last > 0; last--) {
        int other = random.nextInt(last);
        int kept = next[last];
        next[last] = next[other];
        next[other] = kept;
      }
    }
  }

  /** The choices. */
  @State(Scope.Thread)
  public static class Choice {
    @Param({"slow", "fast", "same"})
    String impl = "";

    private long tokens;

    /** Sets the work. */
    @Setup
    public void choose() {
      tokens = impl.equals("slow") ? 1200 : 1000;
    }
  }
}
