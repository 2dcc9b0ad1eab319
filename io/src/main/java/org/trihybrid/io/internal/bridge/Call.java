package org.trihybrid.io.internal.bridge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Design;
import org.trihybrid.Kept;
import org.trihybrid.Performance;
import org.trihybrid.Progress;
import org.trihybrid.Solution;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.evaluate.Evaluation;
import org.trihybrid.io.internal.input.GuideFiles;
import org.trihybrid.io.internal.input.PositionFiles;
import org.trihybrid.io.internal.output.MemoryArrays;
import org.trihybrid.io.internal.settings.ChannelReport;
import org.trihybrid.io.internal.settings.Heap;
import org.trihybrid.io.internal.settings.Held;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Settings;
import org.trihybrid.io.internal.settings.Setup;

/** Collects one call's settings and arrays, and then runs it. It belongs to one thread. */
public final class Call {
  private static final String CHANNEL = "channel";
  private static final String POSITIONS = "positions";

  /**
   * A loop over channels repeats its settings, and would spend much of its time on checking them.
   */
  private static final AtomicReference<@Nullable Checked> LAST = new AtomicReference<>();

  private final Map<String, String> flags = new LinkedHashMap<>();
  private final Map<String, NumericArray> arrays = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Performance> scores = new ArrayList<>();
  private @Nullable Batch batch;

  /** A setup, and all that it depends on but the channel's values. */
  private record Checked(List<Object> key, Setup setup) {}

  private interface Designs {
    List<Design> of(List<Channel> channels) throws IOException;
  }

  /** Gives a setting its value, as the flag would take it. */
  public void set(String name, String text) {
    flags.put(name, text);
  }

  /**
   * Adds an array, whose last axis is the fastest. One that is named {@code channel}, {@code
   * positions} or {@code guide} stands in for that setting's file. Any other is part of the design
   * to evaluate.
   */
  public void add(String name, int[] shape, double[] parts, boolean complex) {
    int width = complex ? 2 : 1;
    arrays.put(
        name,
        new NumericArray(
            Arrays.stream(shape).boxed().toList(),
            false,
            at -> parts[(int) at * width],
            complex ? at -> parts[(int) at * width + 1] : NumericArray.ZERO));
  }

  /** Designs for each trial. */
  public MemoryArrays design() throws IOException {
    Setup setup = setup();
    return reply(setup, channels -> setup.designer().designAll(channels, Progress.NONE));
  }

  /** Keeps a part of the design of the arrays, and designs the rest for each trial. */
  public MemoryArrays redesign(String settings, boolean matlab, String kept) throws IOException {
    Evaluation earlier = evaluation(settings, matlab, false);
    Kept part = Evaluation.kept(kept);
    return reply(earlier.setup(), channels -> earlier.redesign(0, channels, part));
  }

  /** Returns the channels that a design would take. */
  public MemoryArrays channels() throws IOException {
    return MemoryArrays.ofChannels(Setup.channels(new Settings(flags), held(), warnings::add));
  }

  /** Returns the designs of this call. */
  public Batch batch() {
    return Objects.requireNonNull(batch);
  }

  Solution solution() throws IOException {
    try (ArrayFile design = ArrayFile.of(Path.of("its result"), arrays, Map.of(), false)) {
      return Evaluation.solution(design);
    }
  }

  private MemoryArrays reply(Setup setup, Designs work) throws IOException {
    Heap.batchSize(setup, Runtime.getRuntime().maxMemory());
    check(setup).checkPeak();
    List<Design> designs;
    try {
      designs = work.of(setup.channelList());
    } catch (CancellationException stop) {
      // Python cannot take an exception from a thread that is still marked as interrupted.
      Thread.interrupted();
      throw stop;
    }
    batch = new Batch(setup, designs);
    long outages = designs.stream().filter(design -> design.performance().outage()).count();
    if (outages > 0) {
      warnings.add(
          outages + " of " + designs.size() + " designs are outages: they miss a minimum rate");
    }
    return MemoryArrays.ofDesigns(setup, designs);
  }

  /** Scores the design of the arrays, which was made with these settings, given as JSON. */
  public MemoryArrays evaluate(String settings, boolean matlab) throws IOException {
    Evaluation evaluation = evaluation(settings, matlab, true);
    check(evaluation.setup());
    evaluation.run(scores::add, null);
    return MemoryArrays.ofScores(evaluation.setup(), scores);
  }

  private Evaluation evaluation(String settings, boolean matlab, boolean whole) throws IOException {
    Held held = held();
    Map<String, NumericArray> parts = new LinkedHashMap<>(arrays);
    parts.keySet().removeAll(List.of(CHANNEL, POSITIONS));
    Path name = Path.of("the design");
    try (ArrayFile design = ArrayFile.of(name, parts, Map.of("settings", settings), matlab)) {
      Evaluation evaluation = new Evaluation(name, design, flags, held, whole);
      warnings.addAll(evaluation.doubts());
      return evaluation;
    }
  }

  /** Returns what the command would have warned of. */
  public String[] warnings() {
    return warnings.toArray(String[]::new);
  }

  /** Returns the constraints that each evaluated trial breaks. */
  public String[][] violations() {
    return scores.stream()
        .map(score -> score.violations().toArray(String[]::new))
        .toArray(String[][]::new);
  }

  /** Returns the names of all settings. */
  public static String[] names() {
    return SettingTable.all().stream().map(Setting::name).toArray(String[]::new);
  }

  private ChannelReport check(Setup setup) {
    ChannelReport report = ChannelReport.of(setup);
    warnings.addAll(report.warnings());
    return report;
  }

  private Held held() throws IOException {
    NumericArray values = arrays.get(GuideFiles.NAME);
    ComplexMatrix guide = values == null ? null : GuideFiles.guide(values);
    if (!arrays.containsKey(POSITIONS)) {
      return new Held(null, guide, arrays.get(CHANNEL));
    }
    try (ArrayFile file = ArrayFile.of(Path.of(POSITIONS), arrays, Map.of(), false)) {
      return new Held(PositionFiles.layout(file, POSITIONS), guide, arrays.get(CHANNEL));
    }
  }

  private Setup setup() throws IOException {
    Held held = held();
    NumericArray channel = held.channel();
    // A file may change from one call to the next, and a pool's draws depend on its values.
    if (channel == null
        || flags.containsKey(SettingTable.USERS.name())
        || (flags.containsKey(POSITIONS) && held.positions() == null)
        || (flags.containsKey(GuideFiles.NAME) && held.guide() == null)) {
      return Setup.open(new Settings(flags), held);
    }
    List<Object> key =
        List.of(
            Map.copyOf(flags), channel.shape(), coordinates(), Optional.ofNullable(held.guide()));
    Checked kept = LAST.get();
    if (kept != null && kept.key.equals(key)) {
      return kept.setup.onOtherValues(held);
    }
    Setup setup = Setup.open(new Settings(flags), held);
    // Zeros take the values' place, so that a large batch is not kept alive.
    NumericArray zeros =
        new NumericArray(channel.shape(), false, NumericArray.ZERO, NumericArray.ZERO);
    LAST.set(
        new Checked(key, setup.onOtherValues(new Held(held.positions(), held.guide(), zeros))));
    return setup;
  }

  private List<Object> coordinates() {
    NumericArray points = arrays.get(POSITIONS);
    return points == null
        ? List.of()
        : List.of(
            points.shape(), LongStream.range(0, points.size()).mapToObj(points::realAt).toList());
  }
}
