package org.trihybrid.experiments.internal.reproduce;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The settings that tell the scenarios' cases apart. Every case has 10 points a port.
 *
 * @param objective se or ee
 * @param method the method's name
 * @param printed whether an EE method of the paper starts at full power
 * @param architecture fd, fc or pc
 * @param array rcraa or fpa
 * @param sizes the numbers
 */
record Case(
    String objective,
    String method,
    boolean printed,
    String architecture,
    String array,
    Sizes sizes) {
  static final List<String> ARCHITECTURES = List.of("fd", "fc", "pc");
  static final String FAST = "fast";

  private static final Sizes DEFAULTS = new Sizes(30, 10, 4, 4, 8);
  static final Case SE = new Case("se", "wmmse", false, "fc", "rcraa", DEFAULTS);
  static final Case EE = new Case("ee", "ldtfp", false, "fc", "rcraa", DEFAULTS);

  /** The powers are in dBm. */
  record Sizes(int power, int noise, int users, int paths, int ports) {}

  Case {
    printed = printed && !method.equals(FAST);
  }

  /** Reads a bundled scenario's settings, which give powers in whole dBm. */
  static Case of(Map<String, String> settings) {
    return new Case(
        text(settings, "objective"),
        text(settings, "method"),
        text(settings, "start").equals("printed"),
        text(settings, "architecture"),
        text(settings, "array"),
        new Sizes(
            dbm(text(settings, "max-power")),
            dbm(text(settings, "noise")),
            Integer.parseInt(text(settings, "users")),
            Integer.parseInt(text(settings, "paths")),
            Integer.parseInt(text(settings, "ports"))));
  }

  Case by(String other) {
    return new Case(objective, other, printed, architecture, array, sizes);
  }

  Case fromPrintedStart() {
    return new Case(objective, method, true, architecture, array, sizes);
  }

  Case on(String other) {
    return new Case(objective, method, printed, other, array, sizes);
  }

  Case fixed() {
    return new Case(objective, method, printed, architecture, "fpa", sizes);
  }

  boolean isFixed() {
    return array.equals("fpa");
  }

  /** Moves along an axis. SNR is set through the noise. */
  Case at(Axis axis, int value) {
    Sizes moved =
        new Sizes(
            axis == Axis.POWER ? value : sizes.power(),
            axis == Axis.SNR ? sizes.power() - value : sizes.noise(),
            axis == Axis.USERS ? value : sizes.users(),
            axis == Axis.PATHS ? value : sizes.paths(),
            axis == Axis.PORTS ? value : sizes.ports());
    return new Case(objective, method, printed, architecture, array, moved);
  }

  /** Returns this case on each architecture. */
  List<Case> architectures() {
    return ARCHITECTURES.stream().map(this::on).toList();
  }

  /** Returns this case on each architecture, with chosen points and with fixed ones. */
  List<Case> hardware() {
    return architectures().stream().flatMap(on -> List.of(on, on.fixed()).stream()).toList();
  }

  /** Returns the hardware's name, such as "pc rcraa". */
  String name() {
    return architecture + " " + array;
  }

  /** Returns the method as a title names it. */
  String methodTitle() {
    if (method.equals(FAST)) {
      return FAST;
    }
    String start = printed ? ", printed start" : ", capped start";
    return method.toUpperCase(Locale.ROOT) + (objective.equals("ee") ? start : "");
  }

  private static String text(Map<String, String> settings, String name) {
    return Objects.requireNonNull(settings.get(name), name);
  }

  private static int dbm(String power) {
    return Integer.parseInt(power.replace("dBm", ""));
  }
}
