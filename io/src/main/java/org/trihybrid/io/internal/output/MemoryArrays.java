package org.trihybrid.io.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.Performance;
import org.trihybrid.io.internal.input.ChannelSource;
import org.trihybrid.io.internal.output.Field.Block;
import org.trihybrid.io.internal.output.Field.Kind;
import org.trihybrid.io.internal.settings.Setup;

/**
 * The arrays of a .npz file, in memory. They lie end to end in one list of numbers, because each
 * call from another language takes time.
 */
public final class MemoryArrays {
  private final List<Entry> entries = new ArrayList<>();
  private final String settings;

  /** One array, with its last axis fastest. A complex entry takes two numbers. */
  @SuppressWarnings("ArrayRecordComponent")
  record Entry(String name, Kind kind, List<Integer> shape, double[] values) {}

  private MemoryArrays(Setup setup) throws IOException {
    this(JsonDesigns.text(setup.stored()));
  }

  private MemoryArrays(String settings) {
    this.settings = settings;
  }

  /** Holds all channels as H, which has the {@link #axes}. */
  public static MemoryArrays ofChannels(ChannelSource source) {
    Map<String, Integer> sizes =
        Map.of(
            "trial",
            source.trials(),
            "subcarrier",
            source.subcarriers(),
            "point",
            source.points(),
            "user",
            source.users(),
            "antenna",
            source.antennas());
    List<Integer> shape = axes(source).stream().map(axis -> sizes.getOrDefault(axis, 1)).toList();
    double numbers = shape.stream().mapToDouble(Integer::doubleValue).reduce(2, (a, b) -> a * b);
    double[] values = new double[length((long) numbers)];
    for (int trial = 0; trial < source.trials(); trial++) {
      double[] parts = parts(source.channel(trial));
      System.arraycopy(parts, 0, values, trial * parts.length, parts.length);
    }
    MemoryArrays all = new MemoryArrays("{}");
    all.add("H", Kind.COMPLEX, shape, values);
    return all;
  }

  /**
   * Returns the axes of those channels. They have no subcarrier or antenna if there is only one.
   */
  public static List<String> axes(ChannelSource source) {
    return Stream.of(
            "trial",
            source.subcarriers() > 1 ? "subcarrier" : "",
            "point",
            "user",
            source.antennas() > 1 ? "antenna" : "")
        .filter(axis -> !axis.isEmpty())
        .toList();
  }

  /** Returns a channel's entries in that order, each as its two parts. */
  public static double[] parts(Channel channel) {
    return Block.of(channel.matrices()).parts();
  }

  /** Returns a matrix's likewise. */
  public static double[] parts(ComplexMatrix matrix) {
    return Block.of(List.of(matrix)).parts();
  }

  List<Entry> entries() {
    return entries;
  }

  /** Holds all that a file of these designs would. */
  public static MemoryArrays ofDesigns(Setup setup, List<Design> designs) throws IOException {
    MemoryArrays all = new MemoryArrays(setup);
    for (Field field : Field.of(setup)) {
      List<Block> blocks =
          IntStream.range(0, designs.size())
              .mapToObj(trial -> field.value().apply(designs.get(trial), trial))
              .toList();
      all.stack(field.name(), field.kind(), field.axes(), blocks);
    }
    all.add("format", Kind.COUNT, List.of(), Outputs.format(setup));
    for (Field.Shared each : Field.shared(setup)) {
      all.add(each.name(), each.kind(), each.shape(), each.block().parts());
    }
    return all;
  }

  /** Holds each trial's scores. */
  public static MemoryArrays ofScores(Setup setup, List<Performance> scores) throws IOException {
    MemoryArrays all = new MemoryArrays(setup);
    all.lists("sinr", scores, Performance::sinr);
    all.lists("rates", scores, Performance::rates);
    all.lists("portPowers", scores, Performance::portPowers);
    all.numbers("spectralEfficiency", Kind.REAL, scores, Performance::spectralEfficiency);
    all.numbers("energyEfficiency", Kind.REAL, scores, Performance::energyEfficiency);
    all.numbers("transmitPower", Kind.REAL, scores, Performance::transmitPower);
    all.numbers("objective", Kind.REAL, scores, Performance::objective);
    all.numbers("outage", Kind.FLAG, scores, score -> score.outage() ? 1 : 0);
    all.numbers("feasible", Kind.FLAG, scores, score -> score.violations().isEmpty() ? 1 : 0);
    return all;
  }

  /** Returns a line for each array: its name, the kind of its entries and its shape. */
  public String index() {
    StringBuilder index = new StringBuilder();
    for (Entry entry : entries) {
      index.append(entry.name).append(' ').append(entry.kind);
      entry.shape.forEach(length -> index.append(' ').append(length));
      index.append('\n');
    }
    return index.toString();
  }

  /** Returns the entries of all arrays, with the last axis fastest. A complex one takes two. */
  public double[] values() {
    long size = entries.stream().mapToLong(entry -> entry.values.length).sum();
    double[] values = new double[length(size)];
    int at = 0;
    for (Entry entry : entries) {
      double[] array = entry.values;
      System.arraycopy(array, 0, values, at, array.length);
      at += array.length;
    }
    return values;
  }

  /** Returns the settings as one JSON object. */
  public String settings() {
    return settings;
  }

  private void lists(String name, List<Performance> scores, Function<Performance, double[]> list) {
    stack(name, Kind.REAL, 1, scores.stream().map(list).map(Block::of).toList());
  }

  private void numbers(
      String name, Kind kind, List<Performance> scores, ToDoubleFunction<Performance> number) {
    add(name, kind, List.of(scores.size()), scores.stream().mapToDouble(number).toArray());
  }

  /** Puts the trials in front, and pads the shorter histories with NaN. */
  private void stack(String name, Kind kind, int axes, List<Block> trials) {
    Block longest = trials.get(0);
    for (Block block : trials) {
      longest = block.rows() > longest.rows() ? block : longest;
    }
    int each = longest.parts().length;
    double[] values = new double[length((long) each * trials.size())];
    Arrays.fill(values, Double.NaN);
    for (int trial = 0; trial < trials.size(); trial++) {
      double[] parts = trials.get(trial).parts();
      System.arraycopy(parts, 0, values, trial * each, parts.length);
    }
    add(
        name,
        kind,
        NpzDesigns.shape(axes, trials.size(), longest.pages(), longest.rows(), longest.columns()),
        values);
  }

  private void add(String name, Kind kind, List<Integer> shape, double... values) {
    entries.add(new Entry(name, kind, shape, values));
  }

  private static int length(long numbers) {
    if (numbers > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException("the results pass 16 GB; ask for fewer trials at a time");
    }
    return (int) numbers;
  }
}
