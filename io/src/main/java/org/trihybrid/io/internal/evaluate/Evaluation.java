package org.trihybrid.io.internal.evaluate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Channel;
import org.trihybrid.Design;
import org.trihybrid.Kept;
import org.trihybrid.Performance;
import org.trihybrid.Solution;
import org.trihybrid.io.internal.arrays.ArrayFile;
import org.trihybrid.io.internal.arrays.Quotes;
import org.trihybrid.io.internal.input.ChannelSource;
import org.trihybrid.io.internal.output.ArrayOutput;
import org.trihybrid.io.internal.output.MemoryArrays;
import org.trihybrid.io.internal.output.Summary;
import org.trihybrid.io.internal.settings.Held;
import org.trihybrid.io.internal.settings.Setting;
import org.trihybrid.io.internal.settings.SettingTable;
import org.trihybrid.io.internal.settings.Setup;
import org.trihybrid.report.internal.files.OutputFiles;
import org.trihybrid.report.internal.files.OutputFiles.Output;

/** A file's designs, paired with channels: one design for all of them, or one for each. */
public final class Evaluation {
  private final Path path;
  private final List<StoredDesign> designs;
  private final Setup setup;
  private final List<String> doubts;
  private final List<Path> inputs = new ArrayList<>();

  /**
   * Reads the designs and opens the channels.
   *
   * @param precoder the name and the axes of another solver's precoder
   * @param flags each setting's name, to what was typed
   */
  public Evaluation(Path path, PrecoderRequest precoder, Map<String, String> flags)
      throws IOException {
    this(path, DesignFile.read(path, precoder), flags, Held.NOTHING, true);
  }

  /** Reads designs of which only a part will be kept, so that users and subcarriers may differ. */
  public static Evaluation earlier(Path path, Map<String, String> flags) throws IOException {
    return new Evaluation(
        path, DesignFile.read(path, PrecoderRequest.USUAL), flags, Held.NOTHING, false);
  }

  /** Does either for designs and channels in memory. Messages call the designs by the name. */
  public Evaluation(
      Path name, ArrayFile arrays, Map<String, String> flags, Held held, boolean whole)
      throws IOException {
    this(name, ArrayDesignReader.read(arrays, PrecoderRequest.USUAL), flags, held, whole);
  }

  private Evaluation(
      Path path, DesignFile file, Map<String, String> flags, Held held, boolean whole)
      throws IOException {
    this.path = path;
    designs = file.designs();
    try {
      setup = new StoredSettings(path, file, flags, held).setup();
      checkSizes(setup.channels(), whole);
    } catch (IllegalArgumentException misfit) {
      throw file.reading().isEmpty()
          ? misfit
          : new IllegalArgumentException(
              misfit.getMessage() + "\nNote that " + file.reading() + ".", misfit);
    }
    doubts = file.doubtful() ? List.of(file.reading()) : List.of();
    inputs.add(path);
    // The file of positions may be gone, as the design holds them.
    setup.settings().inputs().stream().filter(Files::exists).forEach(inputs::add);
  }

  /** Returns a warning if the precoder's axes could be read in another order. */
  public List<String> doubts() {
    return doubts;
  }

  /** Returns the settings and the channels that the designs are scored on. */
  public Setup setup() {
    return setup;
  }

  /** Returns the one design of some arrays, as a solver hands it over. */
  public static Solution solution(ArrayFile arrays) throws IOException {
    // A third axis runs over the subcarriers, since there is only one trial.
    List<StoredDesign> designs = ArrayDesignReader.single(arrays);
    if (designs.size() != 1) {
      throw new IOException("it holds " + designs.size() + " designs, not one");
    }
    return designs.get(0).solution();
  }

  /** Returns the part that a word names. */
  public static Kept kept(String word) {
    return Stream.of(Kept.values())
        .filter(part -> part.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the part to keep is points or analog, not " + Quotes.of(word)));
  }

  /** Keeps a part of each design, from a first trial on, and designs the rest for its channel. */
  public List<Design> redesign(int first, List<Channel> channels, Kept kept) {
    return IntStream.range(0, channels.size())
        .mapToObj(
            at -> setup.designer().redesign(channels.get(at), design(first + at).solution(), kept))
        .toList();
  }

  /** Returns the files that it reads. */
  public List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /** Returns the number of designs in the file. */
  public int designs() {
    return designs.size();
  }

  /** Hands over each trial's score, and writes any summary. */
  public void run(Consumer<Performance> card, @Nullable Path summary) throws IOException {
    if (summary == null) {
      IntStream.range(0, setup.channels().trials()).mapToObj(this::score).forEach(card);
    } else if (ArrayOutput.takes(summary)) {
      List<Performance> scores = new ArrayList<>();
      run(card.andThen(scores::add), null);
      String broken =
          IntStream.range(0, scores.size())
              .boxed()
              .flatMap(
                  trial ->
                      scores.get(trial).violations().stream()
                          .map(one -> "trial " + trial + ": " + one))
              .collect(Collectors.joining("\n"));
      ArrayOutput.save(
          summary, MemoryArrays.ofScores(setup, scores), Map.of("violations", broken), inputs);
    } else {
      save(summary, card);
    }
  }

  private void save(Path summary, Consumer<Performance> card) throws IOException {
    if (!OutputFiles.extension(summary).equals("csv")) {
      throw new IOException(
          "cannot write " + summary + ": the name must end in .csv, .mat or .npz");
    }
    Map<String, Object> settings = new LinkedHashMap<>(Map.of("design", path.toString()));
    settings.putAll(setup.stored());
    settings.keySet().removeAll(SettingTable.names(Setting.Scope.SEARCH));
    try (OutputFiles files = new OutputFiles(inputs)) {
      Output output = files.create(summary);
      Summary rows = new Summary(output.stream(), setup, settings);
      for (int trial = 0; trial < setup.channels().trials(); trial++) {
        Performance performance = score(trial);
        int[] selection = design(trial).selection();
        Map<String, Object> checks = new LinkedHashMap<>();
        checks.put("feasible", performance.violations().isEmpty());
        checks.put("violations", String.join("; ", performance.violations()));
        output.write(() -> rows.add(selection, performance, checks));
        card.accept(performance);
      }
      output.commit(rows::flush);
    }
  }

  private void checkSizes(ChannelSource channels, boolean whole) {
    if (designs.size() != 1 && designs.size() != channels.trials()) {
      throw misfit(
          "has "
              + designs.size()
              + " designs, but the channel's trials number "
              + channels.trials(),
          "give one design, or one for each trial");
    }
    for (StoredDesign design : designs) {
      int ports = design.selection().length;
      if (design.everyPoint() && ports != channels.points()) {
        throw misfit(
            "has "
                + ports
                + " ports and no selection, but the channel has "
                + channels.points()
                + " points",
            "add each port's point as selection");
      }
      if (whole && design.streams() != setup.streams()) {
        throw setup.settings().streams() == 1
            ? misfit(
                "serves " + design.streams() + " users, but the channel has " + channels.users(),
                "check --axes and --streams, and that the precoder has a column for each user")
            : misfit(
                "sends "
                    + design.streams()
                    + " streams, but the channel's users have "
                    + setup.streams(),
                "check --axes and --streams");
      }
      if (whole && design.digitals().size() != channels.subcarriers()) {
        throw misfit(
            "is for "
                + design.digitals().size()
                + " subcarriers, but the channel has "
                + channels.subcarriers(),
            "check --axes, or --subcarriers");
      }
    }
  }

  private IllegalArgumentException misfit(String cause, String remedy) {
    return new IllegalArgumentException(path + " " + cause + "; " + remedy);
  }

  private StoredDesign design(int trial) {
    return designs.get(designs.size() == 1 ? 0 : trial);
  }

  private Performance score(int trial) {
    StoredDesign design = design(trial);
    Channel channel = setup.channels().channel(trial);
    try {
      return setup.designer().evaluate(channel, design.solution());
    } catch (IllegalArgumentException fault) {
      throw new IllegalArgumentException(
          path
              + " does not fit the channel and settings of trial "
              + trial
              + ": "
              + fault.getMessage(),
          fault);
    }
  }
}
