package org.trihybrid.io.internal.settings;

import static org.trihybrid.io.internal.settings.SettingTable.AXES;
import static org.trihybrid.io.internal.settings.SettingTable.CHANNEL;
import static org.trihybrid.io.internal.settings.SettingTable.CONVENTION;
import static org.trihybrid.io.internal.settings.SettingTable.PATHS;
import static org.trihybrid.io.internal.settings.SettingTable.POINTS;
import static org.trihybrid.io.internal.settings.SettingTable.POSITIONS;
import static org.trihybrid.io.internal.settings.SettingTable.SEED;
import static org.trihybrid.io.internal.settings.SettingTable.TRIALS;
import static org.trihybrid.io.internal.settings.SettingTable.USERS;
import static org.trihybrid.io.internal.settings.SettingTable.VARIABLE;

import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.Channel;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Designer;
import org.trihybrid.Feature;
import org.trihybrid.Layout;
import org.trihybrid.io.internal.arrays.NumericArray;
import org.trihybrid.io.internal.input.ChannelFiles;
import org.trihybrid.io.internal.input.ChannelRequest;
import org.trihybrid.io.internal.input.ChannelSource;
import org.trihybrid.io.internal.input.Derived;
import org.trihybrid.io.internal.input.GeneratedChannels;
import org.trihybrid.io.internal.input.PooledChannels;
import org.trihybrid.io.internal.input.SizeCheck;
import org.trihybrid.io.internal.input.UserSource;

/**
 * Checked settings, ready to run.
 *
 * @param designer a designer that suits the channels' size
 * @param layout where the channels' points lie
 * @param positions those of a file, in its own unit and frame
 * @param guide the response of a metasurface's guides, ports x elements
 * @param doubts the other readings of a file that are likely, and a guide that is not passive
 */
public record Setup(
    Settings settings,
    Designer designer,
    ChannelSource channels,
    Layout layout,
    @Nullable Layout positions,
    @Nullable ComplexMatrix guide,
    List<String> doubts) {
  /** Opens the channels and checks the settings against their size, without solving. */
  public static Setup open(Settings settings) throws IOException {
    return open(settings, Held.NOTHING);
  }

  /** Does the same, but reads no file whose content is held. */
  public static Setup open(Settings settings, Held held) throws IOException {
    List<String> doubts = new ArrayList<>();
    Placing placing = new Placing(settings, held, doubts::add);
    ChannelSource channels =
        channels(settings, held, placing, new Fit(settings, placing), doubts::add);
    Layout layout = placing.layout(channels.points());
    Designer designer = settings.designer(layout, placing.guide);
    designer.check(
        channels.points(), channels.users(), channels.subcarriers(), channels.antennas());
    Optional<ComplexMatrix> guide =
        Hardware.metasurface(settings, layout, placing.guide)
            .map(surface -> surface.guide(layout, settings.get(SettingTable.PORTS)));
    guide.flatMap(Hardware::gainWarning).ifPresent(doubts::add);
    return new Setup(
        settings,
        designer,
        settings.get(CONVENTION).apply(channels),
        layout,
        placing.positions,
        guide.orElse(null),
        List.copyOf(doubts));
  }

  /** Opens the channels alone, as they are stored, whatever hardware the settings name. */
  public static ChannelSource channels(Settings settings, Held held, Consumer<String> doubts)
      throws IOException {
    return channels(
        settings, held, new Placing(settings, held, doubts), any -> Optional.empty(), doubts);
  }

  private static ChannelSource channels(
      Settings settings, Held held, Placing placing, SizeCheck fit, Consumer<String> doubts)
      throws IOException {
    if (!settings.has(CHANNEL)) {
      return generate(settings, placing);
    }
    ChannelSource channels = read(settings, held, request(settings, placing, fit, doubts));
    requireAsRead(settings, SettingTable.SUBCARRIERS, channels.subcarriers(), "subcarrier");
    requireAsRead(settings, SettingTable.USER_ANTENNAS, channels.antennas(), "antenna");
    if (channels.isRendered()) {
      Misreadings.ofPaths(settings, placing.layout(channels.points())).forEach(doubts);
    } else if (settings.has(SettingTable.DISTANCE) || settings.has(SettingTable.PATTERN)) {
      throw new IllegalArgumentException(
          "--distance and --pattern shape paths, but --channel holds an array; drop them");
    } else {
      Misreadings.ofValues(settings, channels).forEach(doubts);
    }
    return channels;
  }

  /** Returns this setup with one of its trials. */
  public Setup only(int trial) {
    ChannelSource one = new Derived(channels, trial, 1, UnaryOperator.identity(), "");
    return new Setup(settings, designer, one, layout, positions, guide, doubts);
  }

  /**
   * Returns this setup on other values. The held array must have the shape of the last one, and the
   * positions and the guide must be the same. The designer stays, with its working memory.
   */
  public Setup onOtherValues(Held held) throws IOException {
    Placing placing = new Placing(settings, held, doubt -> {});
    ChannelSource values =
        read(settings, held, request(settings, placing, any -> Optional.empty(), doubt -> {}));
    return new Setup(
        settings,
        designer,
        settings.get(CONVENTION).apply(values),
        layout,
        positions,
        guide,
        guide == null ? List.of() : Hardware.gainWarning(guide).stream().toList());
  }

  /** An array has its own size, which a flag may only repeat. */
  private static void requireAsRead(
      Settings settings, Setting<Integer> flag, int read, String axis) {
    if (settings.has(flag) && settings.get(flag) != read) {
      throw new IllegalArgumentException(
          "--%s is %d, but the file's array was read with %d; drop that flag, and name its %s axis in --axes"
              .formatted(flag.name(), settings.get(flag), read, axis));
    }
  }

  private static ChannelRequest request(
      Settings settings, Placing placing, SizeCheck fit, Consumer<String> doubts) {
    return new ChannelRequest(
        settings.find(VARIABLE),
        settings.find(AXES),
        settings.find(SettingTable.COLUMNS),
        placing.points(),
        settings.isPooled(),
        settings.rendering(),
        placing::layout,
        fit,
        doubts);
  }

  private static ChannelSource read(Settings settings, Held held, ChannelRequest request)
      throws IOException {
    for (Setting<?> setting : SettingTable.all()) {
      boolean draws = settings.isPooled() && (setting.equals(USERS) || setting.equals(TRIALS));
      if (setting.scope() == Setting.Scope.GENERATOR && settings.has(setting) && !draws) {
        throw new IllegalArgumentException(
            "--"
                + setting.name()
                + " describes generated channels, but --channel reads a file; drop one of the two"
                + (setting.equals(TRIALS)
                    ? ", or add --users to draw each trial's users from the file's"
                    : ""));
      }
    }
    NumericArray array = held.channel();
    UserSource file =
        array == null
            ? ChannelFiles.open(settings.get(CHANNEL), request)
            : ChannelFiles.of(settings.get(CHANNEL).toString(), array, request);
    return settings.isPooled()
        ? new PooledChannels(
            file,
            settings.get(USERS),
            Objects.requireNonNullElse(settings.find(TRIALS), file.trials()),
            settings.get(SEED))
        : file;
  }

  private static ChannelSource generate(Settings settings, Placing placing) {
    for (Setting<String> setting : List.of(VARIABLE, AXES, SettingTable.COLUMNS)) {
      if (settings.has(setting)) {
        throw new IllegalArgumentException(
            "--" + setting.name() + " describes a file; add --channel FILE, or drop it");
      }
    }
    return new GeneratedChannels(
        placing.layout(Objects.requireNonNull(placing.points())),
        settings.rendering(),
        settings.has(SettingTable.SUBCARRIERS)
            ? settings.get(SettingTable.DELAY_SPREAD).value()
            : 0,
        settings.has(SettingTable.RICIAN) ? settings.get(SettingTable.RICIAN).linear() : 0,
        settings.get(USERS),
        settings.get(PATHS),
        settings.get(TRIALS),
        settings.get(SEED));
  }

  /** Returns each trial's channel. One is read or made only when the list is asked for it. */
  public List<Channel> channelList() {
    return new AbstractList<>() {
      @Override
      public Channel get(int trial) {
        return channels.channel(Objects.checkIndex(trial, size()));
      }

      @Override
      public int size() {
        return channels.trials();
      }
    };
  }

  /** Returns the streams of all users. */
  public int streams() {
    return channels.users() * settings.streams();
  }

  /** Returns the number of RF chains. */
  public int chains() {
    return settings.get(SettingTable.ARCHITECTURE) == Architecture.FD
        ? settings.get(SettingTable.PORTS)
        : Objects.requireNonNullElse(settings.find(SettingTable.CHAINS), streams());
  }

  /**
   * Tells whether the problem has anything beyond the paper's, and so costs the fast method more.
   */
  public boolean isGeneral() {
    return extras() > 0;
  }

  /** Returns the number of things that it has beyond the paper's. */
  int extras() {
    Set<Feature> features =
        designer.features(
            channels.points(), channels.users(), channels.subcarriers(), channels.antennas());
    Stream<Setting<?>> hardware =
        Stream.of(SettingTable.DELAYS, SettingTable.DELAY_BITS, SettingTable.ELEMENT_BITS);
    return features.size() + (guide == null ? 0 : 1) + (int) hardware.filter(settings::has).count();
  }

  /** Returns what files store: each setting's name, to a number or a string that it accepts. */
  public Map<String, Object> stored() {
    Map<String, Object> stored = settings.stored();
    stored.replace(POINTS.name(), layout.points());
    return stored;
  }

  /** Returns x, y and z, point after point, as a file gave them; otherwise nothing. */
  public double[] coordinates() {
    Layout given = Objects.requireNonNullElse(positions, layout);
    return IntStream.range(0, settings.has(POSITIONS) ? given.points() : 0)
        .mapToObj(point -> DoubleStream.of(given.x(point), given.y(point), given.z(point)))
        .flatMapToDouble(point -> point)
        .toArray();
  }

  /** Returns one line with those of the chosen settings that have a value. */
  public String describe(Predicate<Setting<?>> chosen) {
    return stored().entrySet().stream()
        .filter(value -> chosen.test(SettingTable.named(value.getKey())))
        .map(value -> value.getKey() + " " + value.getValue())
        .collect(Collectors.joining(", "));
  }
}
