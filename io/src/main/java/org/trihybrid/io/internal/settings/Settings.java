package org.trihybrid.io.internal.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.Band;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Propagation;
import org.trihybrid.io.internal.input.Rendering;
import org.trihybrid.io.internal.input.text.Unit;

/** The values that were given for some settings, over the defaults of the rest. It is immutable. */
public final class Settings {
  private final Map<String, Object> given = new LinkedHashMap<>();

  /** Parses each value's text, by the setting's name. A method may be given as it is. */
  public Settings(Map<String, ?> texts) {
    this(texts, true);
  }

  /**
   * Parses values to which others will be added, so that one may still lack a setting that it
   * needs.
   */
  public static Settings partial(Map<String, ?> texts) {
    return new Settings(texts, false);
  }

  private Settings(Map<String, ?> texts, boolean whole) {
    texts.forEach(
        (name, text) -> {
          Setting<?> setting = SettingTable.named(name);
          given.put(
              name,
              text instanceof Algorithm
                  ? text
                  : setting.parse(Objects.requireNonNull(text, name).toString()));
        });
    given.keySet().forEach(name -> SettingTable.named(name).requireFit(given, whole));
    if (whole
        && has(SettingTable.DELAYS)
        && (find(SettingTable.CARRIER) == null || find(SettingTable.BANDWIDTH) == null)) {
      throw new IllegalArgumentException(
          "--delays needs a band; add --subcarriers or, for the subcarriers of an array in a file,"
              + " both --carrier and --bandwidth");
    }
  }

  /** Returns a copy with further values. */
  Settings with(Map<Setting<?>, String> texts) {
    Settings copy = new Settings(Map.of());
    copy.given.putAll(given);
    texts.forEach((setting, text) -> copy.given.put(setting.name(), setting.parse(text)));
    return copy;
  }

  /** Tells whether each trial's users are drawn from a file's. */
  public boolean isPooled() {
    return has(SettingTable.CHANNEL) && has(SettingTable.USERS);
  }

  /** Returns a value that was given or has a default. */
  public <T> T get(Setting<T> setting) {
    return Objects.requireNonNull(find(setting), setting.name());
  }

  /** Tells whether a value was given. */
  public boolean has(Setting<?> setting) {
    return given.containsKey(setting.name());
  }

  /** Tells whether a setting was given that does the job of the named one. */
  public boolean replaces(String name) {
    return SettingTable.has(name)
        && given.keySet().stream()
            .map(SettingTable::named)
            .anyMatch(SettingTable.named(name)::isRivalOf);
  }

  /** Returns the noise power in watts, for all users or for each. */
  public double[] noisePowers() {
    return has(SettingTable.SNR)
        ? new double[] {get(SettingTable.MAX_POWER).watts() / get(SettingTable.SNR).linear()}
        : get(SettingTable.NOISE).watts();
  }

  /** Returns the maximum power over each of those. */
  double[] transmitSnrs() {
    double power = get(SettingTable.MAX_POWER).watts();
    return Arrays.stream(noisePowers()).map(noise -> power / noise).toArray();
  }

  /** Returns the unit of the positions. */
  Unit unit() {
    return Objects.requireNonNullElse(find(SettingTable.POSITION_UNIT), Unit.WAVELENGTH);
  }

  /** Tells whether they are lengths, which the carrier converts. */
  boolean hasLengths() {
    return unit() != Unit.WAVELENGTH;
  }

  /** Tells whether a proof follows each search. */
  public boolean proves() {
    return find(SettingTable.PROVE) == Switch.ON;
  }

  /** Tells whether the array is a metasurface. */
  public boolean isSurface() {
    return get(SettingTable.ARRAY) == Antennas.DMA;
  }

  /** Returns each RF chain's delay lines. */
  public int delayLines() {
    boolean digital = get(SettingTable.ARCHITECTURE) == Architecture.FD;
    return digital || !has(SettingTable.DELAYS) ? 0 : get(SettingTable.DELAYS);
  }

  /** Returns the band of so many subcarriers, for settings that have subcarriers or delays. */
  public Band band(int subcarriers) {
    return new Band(
        subcarriers, get(SettingTable.CARRIER).value(), get(SettingTable.BANDWIDTH).value());
  }

  /** Tells whether there is a metasurface, a delay, or a list where one limit or noise is usual. */
  public boolean isExtended() {
    Powers limits = find(SettingTable.PORT_POWER);
    return isSurface()
        || has(SettingTable.DELAYS)
        || has(SettingTable.PORT_GROUPS)
        || noisePowers().length > 1
        || (limits != null && limits.values().size() > 1);
  }

  /** Returns each user's weight, or nothing if none were given. */
  public List<Double> weights() {
    return has(SettingTable.WEIGHTS) ? get(SettingTable.WEIGHTS).values() : List.of();
  }

  /** Returns the number of each user's streams. */
  public int streams() {
    return Objects.requireNonNullElse(find(SettingTable.STREAMS), 1);
  }

  /** Returns the files that the settings read, which no output may replace. */
  public List<Path> inputs() {
    return given.values().stream().filter(Path.class::isInstance).map(Path.class::cast).toList();
  }

  /** Returns a warning for each setting that was given, but that no run's method uses. */
  public static List<String> ignored(List<Settings> runs) {
    List<String> warnings = new ArrayList<>();
    for (Setting<?> setting : SettingTable.all()) {
      List<Algorithm> methods =
          runs.stream().filter(run -> run.has(setting)).flatMap(Settings::methods).toList();
      if (!setting.methods().isEmpty()
          && !methods.isEmpty()
          && methods.stream().noneMatch(method -> method.isAnyOf(setting.methods()))) {
        warnings.add(
            "--%s has no effect on %s; it is for %s"
                .formatted(
                    setting.name(),
                    methods.stream()
                        .map(Algorithm::name)
                        .distinct()
                        .collect(Collectors.joining(", ")),
                    setting.methods().stream().map(Kind::name).collect(Collectors.joining(", "))));
      }
    }
    if (runs.stream()
        .allMatch(
            run -> run.has(SettingTable.WEIGHTS) && run.get(SettingTable.OBJECTIVE) == Aim.POWER)) {
      warnings.add("--weights has no effect on objective power; give each user its --min-rate");
    }
    return warnings;
  }

  /** Returns the method, and any other that chooses the points. */
  public Stream<Algorithm> methods() {
    return Stream.concat(
        Stream.of(get(SettingTable.METHOD)), Stream.ofNullable(find(SettingTable.POINTS_BY)));
  }

  <T> @Nullable T find(Setting<T> setting) {
    return setting.among(given);
  }

  Rendering rendering() {
    Band band = has(SettingTable.SUBCARRIERS) ? band(get(SettingTable.SUBCARRIERS)) : Band.NARROW;
    Propagation waves = Propagation.farField();
    waves =
        has(SettingTable.DISTANCE)
            ? waves.withDistances(get(SettingTable.DISTANCE).toArray())
            : waves;
    waves = find(SettingTable.PATTERN) == Element.TR38901 ? waves.withSectorPattern() : waves;
    return new Rendering(
        band, Objects.requireNonNullElse(find(SettingTable.USER_ANTENNAS), 1), waves);
  }

  Designer designer(Layout layout, @Nullable ComplexMatrix guide) {
    Designer.Builder builder = Designer.builder().layout(layout);
    SettingTable.all().forEach(setting -> setting.apply(given, builder));
    Hardware.metasurface(this, layout, guide).ifPresent(builder::metasurface);
    Hardware.delays(this).ifPresent(builder::delays);
    return builder.noisePowers(noisePowers()).powerModel(Hardware.powerModel(this)).build();
  }

  /** Returns each value that applies, as a number or as text that reads back to the same bits. */
  Map<String, Object> stored() {
    Map<String, Object> stored = new LinkedHashMap<>();
    for (Setting<?> setting : SettingTable.all()) {
      Object value = find(setting);
      if (value instanceof Enum<?> choice) {
        stored.put(setting.name(), Kind.name(choice));
      } else if (value != null) {
        stored.put(setting.name(), value instanceof Number ? value : value.toString());
      }
    }
    return stored;
  }
}
