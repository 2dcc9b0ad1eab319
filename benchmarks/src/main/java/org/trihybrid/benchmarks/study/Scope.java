package org.trihybrid.benchmarks.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.trihybrid.Architecture;
import org.trihybrid.Designer;
import org.trihybrid.Objective;
import org.trihybrid.SolverException;
import org.trihybrid.Strategy;
import org.trihybrid.benchmarks.suites.MethodNames;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.Backends;
import picocli.CommandLine.Option;

/** The flags that say what a study covers. A list that was not given has its preset's default. */
final class Scope {
  private static final int MAX_POINTS = 100_000;
  private static final int MAX_PORTS = 1024;

  /** Whether the presets are those of a quick study. */
  boolean quick;

  @Option(
      names = "--backends",
      split = ",",
      paramLabel = "NAME",
      description = "Default: all. Name one twice to race it against itself.")
  private List<String> backends = new ArrayList<>();

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      description =
          "Race these for a whole design, and ask nothing else: any of design's methods, with solvers on the class path.")
  private List<String> methods = new ArrayList<>();

  @Option(
      names = "--ports",
      split = ",",
      paramLabel = "N",
      description =
          "Default: 8,16,32, and 64 for whole designs; quick: 8, and 64 for whole designs.")
  private List<Integer> ports = new ArrayList<>();

  @Option(
      names = "--users",
      split = ",",
      paramLabel = "N",
      description = "Default: 4, and up to 16 for whole designs.")
  private List<Integer> users = new ArrayList<>();

  @Option(
      names = "--points",
      split = ",",
      paramLabel = "N",
      description =
          "For the growth of the paper's search. Default: 10, 20 and 40 times the first port count; quick: 10, 15 and 20 times.")
  private List<Integer> points = new ArrayList<>();

  @Option(
      names = "--strategies",
      split = ",",
      paramLabel = "NAME",
      description =
          "Of the f update. Default: literal,block,reduced,newton; quick: literal,newton.")
  private List<Strategy> strategies = new ArrayList<>();

  @Option(
      names = "--architectures",
      split = ",",
      paramLabel = "NAME",
      description = "fc, pc or fd. Default: fc.")
  private List<Architecture> architectures = new ArrayList<>();

  @Option(
      names = "--snr",
      split = ",",
      paramLabel = "DB",
      description = "Of the energy solves, in whole dB. Default: 20.")
  private List<Integer> snr = new ArrayList<>();

  record Size(int ports, int users) {}

  List<String> backends() {
    return backends.isEmpty() ? knownBackends() : List.copyOf(backends);
  }

  List<String> methods() {
    return methods.stream().distinct().toList();
  }

  List<Integer> ports() {
    return or(ports, quick ? List.of(8) : List.of(8, 16, 32));
  }

  List<Integer> users() {
    return or(users, List.of(4));
  }

  List<Integer> points() {
    int n = sizes().get(0).ports();
    // At 5 points a port the array is full, and COD has nothing to try.
    List<Integer> usual = quick ? List.of(10 * n, 15 * n, 20 * n) : List.of(10 * n, 20 * n, 40 * n);
    return or(points, usual).stream().sorted().toList();
  }

  List<String> strategies() {
    return names(
        or(
            strategies,
            quick ? List.of(Strategy.LITERAL, Strategy.NEWTON) : List.of(Strategy.values())));
  }

  List<String> architectures() {
    return names(or(architectures, List.of(Architecture.FC)));
  }

  List<Integer> snr() {
    return or(snr, List.of(20));
  }

  /** Returns each pair of ports and users that has no more users than ports. */
  List<Size> sizes() {
    return ports().stream()
        .flatMap(n -> users().stream().filter(k -> k <= n).map(k -> new Size(n, k)))
        .toList();
  }

  boolean hasOwnSizes() {
    return !ports.isEmpty() || !users.isEmpty();
  }

  /** Returns the sizes of whole designs. The full study's have at least two ports a user. */
  List<Size> designSizes() {
    if (quick || hasOwnSizes()) {
      return sizes();
    }
    return Stream.of(8, 16, 32, 64)
        .flatMap(n -> Stream.of(4, 8, 16).filter(k -> 2 * k <= n).map(k -> new Size(n, k)))
        .toList();
  }

  /** Refuses what no fork could run, before any time is spent. */
  void validate() {
    for (String name : backends()) {
      if (!knownBackends().contains(name)) {
        throw new BadInputException(
            "there is no backend '"
                + name
                + "'; choose from "
                + String.join(", ", knownBackends()));
      }
    }
    requireWithin("--ports", ports(), 1, MAX_PORTS);
    requireWithin("--users", users(), 1, Collections.max(ports()));
    requireWithin("--ports", ports(), Collections.min(users()), MAX_PORTS);
    requireWithin("--points", points(), 1, MAX_POINTS);
    requireWithin("--snr", snr(), -30, 60);
    try {
      Size first = sizes().get(0);
      Designer.builder().ports(first.ports()).build().check(points().get(0), first.users());
      for (Size size : sizes()) {
        Designer.builder().ports(size.ports()).build().check(10 * size.ports(), size.users());
        for (String method : methods) {
          MethodNames.apply(method, Objective.SE, Designer.builder().ports(size.ports()))
              .build()
              .check(10 * size.ports(), size.users());
        }
      }
    } catch (IllegalArgumentException | SolverException e) {
      throw new BadInputException("" + e.getMessage(), e);
    }
  }

  private static void requireWithin(String flag, List<Integer> values, int least, int most) {
    for (int value : values) {
      if (value < least || value > most) {
        String rule = flag.matches("--ports|--users") ? "; each user needs a port" : "";
        throw new BadInputException(
            flag + " must be from " + least + " to " + most + ", not " + value + rule);
      }
    }
  }

  private static List<String> knownBackends() {
    return Backends.all().stream().map(Backend::name).toList();
  }

  private static <T> List<T> or(List<T> given, List<T> fallback) {
    return given.isEmpty() ? fallback : given.stream().distinct().toList();
  }

  private static List<String> names(List<? extends Enum<?>> values) {
    return values.stream().map(value -> value.name().toLowerCase(Locale.ROOT)).toList();
  }
}
