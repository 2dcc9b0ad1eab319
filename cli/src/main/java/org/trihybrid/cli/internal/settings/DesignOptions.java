package org.trihybrid.cli.internal.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.ArrayType;
import org.trihybrid.Designer;
import org.trihybrid.Layout;
import org.trihybrid.Method;
import org.trihybrid.Objective;
import org.trihybrid.Strategy;
import org.trihybrid.cli.internal.input.ChannelSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Every setting of a design, as one mixin for a parser from {@link Parsers}. A flag declared here
 * or in a nested mixin is stored in the settings under its own name, unless its value is null.
 */
public final class DesignOptions {
  /** The flags that steer how a design is found, and have no bearing on its score. */
  public static final Set<String> SEARCH_FLAGS =
      Set.of(
          "method",
          "effort",
          "backend",
          "threads",
          "strategy",
          "start",
          "tolerance",
          "inner-rounds",
          "outer-rounds",
          "penalty",
          "penalty-decay");

  @Spec private CommandSpec spec;
  @Mixin private ChannelOptions source;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Fixes generated channels and the search (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--objective",
      paramLabel = "se|ee",
      defaultValue = "se",
      description = "Maximise spectral or energy efficiency (default: ${DEFAULT-VALUE}).")
  private Objective objective = Objective.SE;

  @Option(
      names = "--architecture",
      paramLabel = "fc|pc|fd",
      defaultValue = "fc",
      description =
          "Fully connected, partially connected or fully digital (default: ${DEFAULT-VALUE}).")
  private Architecture architecture = Architecture.FC;

  @Option(
      names = "--array",
      paramLabel = "rcraa|fpa",
      defaultValue = "rcraa",
      description = "Choose the points, or fix them (default: ${DEFAULT-VALUE}).")
  private ArrayType array = ArrayType.RCRAA;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      completionCandidates = MethodNames.class,
      defaultValue = "fast",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  private Method method = Method.FAST;

  @Option(
      names = "--effort",
      paramLabel = "0..20",
      description =
          "How long fast searches: 0 is one descent, and each step up doubles the time"
              + " (default: ${DEFAULT-VALUE}).")
  private int effort = 5;

  @Option(
      names = "--ports",
      paramLabel = "N",
      description = "Antenna ports (default: ${DEFAULT-VALUE}).")
  private int ports = 8;

  @Mixin private LayoutOptions geometry;

  @Option(
      names = "--phase-bits",
      paramLabel = "1..8",
      description = "The bits of each phase shifter (default: continuous phases).")
  private @Nullable Integer phaseBits;

  @Option(
      names = "--weights",
      paramLabel = "W,W,...",
      description = "Each user's weight on its rate in the objective (default: all 1).")
  private @Nullable Weights weights;

  @Option(
      names = "--max-power",
      paramLabel = "POWER",
      defaultValue = "30dBm",
      description = "The limit on transmit power (default: ${DEFAULT-VALUE}).")
  private Power maxPower = new Power(1);

  @Option(
      names = "--noise",
      paramLabel = "POWER",
      defaultValue = "10dBm",
      description = "Each user's noise power (default: ${DEFAULT-VALUE}).")
  private Power noise = new Power(0.01);

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "The linear algebra: builtin, ejml, jblas, openblas or commons-math"
              + " (default: ${DEFAULT-VALUE}).")
  private String backend = "builtin";

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Threads to use; designs do not depend on it (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private HardwareOptions hardware;
  @Mixin private SolverOptions solver;

  /** Opens the channels and checks the settings against their size, without solving. */
  public Job job() throws IOException {
    return job(null);
  }

  /** Does the same, with any {@code positions} standing in for the file of that flag. */
  public Job job(@Nullable Layout positions) throws IOException {
    geometry.open(positions);
    Map<String, Object> settings = new LinkedHashMap<>();
    ChannelSource channels =
        source.open(
            geometry, (points, users) -> designer(points).check(points, users), seed, settings);
    Designer designer = designer(channels.points());
    designer.check(channels.points(), channels.users());
    for (OptionSpec option : spec.options()) {
      String name = option.longestName().substring("--".length());
      Object value = option.getValue();
      if (value != null) {
        settings.put(name, stored(value));
      }
    }
    return new Job(this, designer, channels, Collections.unmodifiableMap(settings));
  }

  /** Returns the files that the settings read, which no output may replace. */
  public List<Path> inputs() {
    return Stream.concat(source.inputs().stream(), geometry.inputs().stream()).toList();
  }

  /** Returns each user's weight, or nothing if none were given. */
  public List<Double> weights() {
    return weights == null ? List.of() : weights.values();
  }

  /** Returns the method. */
  public Method method() {
    return method;
  }

  /** Returns the architecture. */
  public Architecture architecture() {
    return architecture;
  }

  /** Returns whether points are chosen. */
  public ArrayType array() {
    return array;
  }

  /** Returns the f update's strategy. */
  public Strategy strategy() {
    return solver.strategy();
  }

  /** Returns the number of ports. */
  public int ports() {
    return ports;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the maximum power over the noise power. */
  public double transmitSnr() {
    return maxPower.watts() / noise.watts();
  }

  /** Returns each user's noise power, in watts. */
  public double noisePower() {
    return noise.watts();
  }

  Layout layout(int points) {
    return geometry.layout(points);
  }

  private Designer designer(int points) {
    Designer.Builder builder =
        Designer.builder()
            .objective(objective)
            .architecture(architecture)
            .array(array)
            .layout(layout(points))
            .minDistance(geometry.minDistance())
            .ports(ports)
            .maxPower(maxPower.watts())
            .noisePower(noise.watts())
            .powerModel(hardware.model())
            .backend(backend)
            .threads(threads)
            .method(method)
            .effort(effort)
            .seed(seed);
    if (phaseBits != null) {
      builder.phaseBits(phaseBits);
    }
    if (weights != null) {
      builder.weights(weights.toArray());
    }
    solver.applyTo(builder);
    return builder.build();
  }

  private static Object stored(Object value) {
    if (value instanceof Enum<?> choice) {
      return Parsers.name(choice);
    }
    return value instanceof Number ? value : value.toString();
  }

  /** The methods, as the help lists them. */
  static final class MethodNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Parsers.names(Method.values()).iterator();
    }
  }
}
