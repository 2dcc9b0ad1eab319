package org.trihybrid.benchmarks.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Channel;
import org.trihybrid.ChannelModel;
import org.trihybrid.Design;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.linalg.Backends;
import org.trihybrid.report.internal.Table;

/**
 * Prints the mean time and objective of whole designs as CSV: for the fast method at each effort,
 * and for the paper's at each tolerance. They take turns on each channel, in one warm JVM. JMH's
 * forks would see too few channels, since one of the paper's designs can take seconds.
 */
public final class Frontier {
  private static final int CHANNELS = 40;
  private static final List<Integer> EFFORTS = List.of(5, 0, 1, 3, 7);

  /** No method was tuned on the channels of this seed. */
  private static final long SEED = 20261222;

  private static final long WARM_NANOS = 3_000_000_000L;

  /** A quick design is repeated for this long, as its first call finds the caches cold. */
  private static final long TURN_NANOS = 10_000_000;

  private Frontier() {}

  /** A method at one effort or tolerance, and its sums over the channels so far. */
  private static final class Entry {
    final Method method;
    final String setting;
    final Designer designer;
    double seconds;
    double objective;
    double iterations;

    Entry(Designer.Builder settings, Method method, String setting) {
      this.method = method;
      this.setting = setting;
      designer = settings.method(method).build();
    }

    void takeTurn(Channel channel) {
      long start = System.nanoTime();
      int calls = 0;
      Design design;
      do {
        design = designer.design(channel);
        calls++;
      } while (System.nanoTime() - start < TURN_NANOS);
      seconds += 1e-9 * (System.nanoTime() - start) / calls;
      objective += design.performance().objective();
      iterations += (double) design.iterations();
    }
  }

  /**
   * Takes the ports, the users, the objective, the architecture, the array and then the tolerances.
   */
  public static void main(String[] args) {
    int ports = Integer.parseInt(args[0]);
    List<Entry> entries = entries(args);
    ChannelModel model =
        ChannelModel.salehValenzuela(Layout.line(10 * ports, 0.1), Integer.parseInt(args[1]), 4);
    // This waits for the SIMD path.
    Backends.named("builtin").description();
    for (Method method : Method.values()) {
      long nanos = method == Method.FAST ? 2 * WARM_NANOS : WARM_NANOS;
      entries.stream()
          .filter(each -> each.method == method)
          .findFirst()
          .ifPresent(each -> warm(each.designer, model, nanos));
    }
    List<Entry> order = new ArrayList<>(entries);
    Random random = new Random(SEED);
    for (Channel channel :
        IntStream.range(0, CHANNELS).mapToObj(at -> model.channel(SEED, at)).toList()) {
      Collections.shuffle(order, random);
      order.forEach(entry -> entry.takeTurn(channel));
    }
    Table table =
        new Table(
            "ports",
            "users",
            "goal",
            "architecture",
            "method",
            "setting",
            "channels",
            "milliseconds",
            "objective",
            "iterations");
    for (Entry entry : entries) {
      table.add(
          args[0],
          args[1],
          args[2],
          args[3],
          entry.method.name().toLowerCase(Locale.ROOT),
          entry.setting,
          Integer.toString(CHANNELS),
          String.format(Locale.ROOT, "%.5g", 1e3 * entry.seconds / CHANNELS),
          String.format(Locale.ROOT, "%.6g", entry.objective / CHANNELS),
          String.format(Locale.ROOT, "%.0f", entry.iterations / CHANNELS));
    }
    System.out.print(table.csv("\n"));
  }

  /** Lists the default effort first, as the first entry of each method is the one that warms it. */
  private static List<Entry> entries(String[] args) {
    Objective goal = Objective.valueOf(args[2].toUpperCase(Locale.ROOT));
    Designer.Builder settings =
        Designer.builder()
            .threads(1)
            .ports(Integer.parseInt(args[0]))
            .objective(goal)
            .architecture(Architecture.valueOf(args[3].toUpperCase(Locale.ROOT)))
            .array(ArrayType.valueOf(args[4].toUpperCase(Locale.ROOT)));
    List<Entry> entries = new ArrayList<>();
    for (int effort : EFFORTS) {
      entries.add(new Entry(settings.effort(effort), Method.FAST, Integer.toString(effort)));
    }
    for (Method method :
        goal == Objective.SE ? List.of(Method.WMMSE) : List.of(Method.LDTFP, Method.DQTFP)) {
      for (String tolerance : Arrays.asList(args).subList(5, args.length)) {
        entries.add(
            new Entry(settings.tolerance(Double.parseDouble(tolerance)), method, tolerance));
      }
    }
    return entries;
  }

  private static void warm(Designer designer, ChannelModel model, long nanos) {
    long start = System.nanoTime();
    for (long trial = CHANNELS; System.nanoTime() - start < nanos; trial++) {
      designer.design(model.channel(SEED, trial));
    }
  }
}
