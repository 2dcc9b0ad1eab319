package org.trihybrid.io.internal.bridge;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.trihybrid.Channel;
import org.trihybrid.DesignProblem;
import org.trihybrid.Feature;
import org.trihybrid.Solution;
import org.trihybrid.Solver;
import org.trihybrid.io.internal.output.MemoryArrays;

/**
 * A function of another language as a solver. It is offered every problem, and checked as any is.
 */
public final class ForeignSolver implements Solver {
  private final String name;
  private final Function function;
  private final Map<DesignProblem, String> descriptions = new ConcurrentHashMap<>();

  /** What the other language implements. */
  public interface Function {
    /**
     * Adds a design's arrays to the reply, and returns false if it has failed.
     *
     * @param description the problem as JSON
     * @param channel each subcarrier's points x antennas of all users, as pairs of parts
     * @param first the problem's first selection
     */
    boolean solve(
        DesignProblem problem, String description, double[] channel, int[] first, Call reply);
  }

  /** Gives a function its name. */
  public ForeignSolver(String name, Function function) {
    this.name = name;
    this.function = function;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public boolean takesMetasurfaces() {
    return true;
  }

  @Override
  public boolean takesDelays() {
    return true;
  }

  @Override
  public Solution solve(DesignProblem problem, Channel channel) {
    Call reply = new Call();
    String description = descriptions.computeIfAbsent(problem, any -> describe(problem, channel));
    if (!function.solve(
        problem,
        description,
        MemoryArrays.parts(channel),
        problem.firstSelection(channel),
        reply)) {
      throw new IllegalStateException("the function raised an error");
    }
    try {
      return reply.solution();
    } catch (IOException fault) {
      throw new IllegalArgumentException(fault.getMessage(), fault);
    }
  }

  private static String describe(DesignProblem problem, Channel channel) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      Set<Feature> features = problem.features();
      json.writeStringField(
          "objective",
          features.contains(Feature.MAX_MIN)
              ? "maxmin"
              : features.contains(Feature.LEAST_POWER) ? "power" : word(problem.objective()));
      json.writeStringField("architecture", word(problem.architecture()));
      json.writeStringField("array", problem.guide().isPresent() ? "dma" : word(problem.array()));
      json.writeNumberField("points", channel.points());
      json.writeNumberField("users", problem.users());
      json.writeNumberField("antennas", channel.antennas());
      json.writeNumberField("subcarriers", problem.subcarriers());
      json.writeNumberField("streams", problem.streams());
      json.writeNumberField("ports", problem.ports());
      json.writeNumberField("chains", problem.chains());
      json.writeNumberField("phase_bits", problem.phaseBits());
      json.writeNumberField("delay_lines", problem.delayLines());
      json.writeNumberField("seed", problem.seed());
      json.writeNumberField("max_power", problem.budget());
      json.writeNumberField("port_power", Math.min(problem.portPower(), problem.budget()));
      json.writeNumberField("noise_power", problem.noisePower());
      list(json, "weights", problem.weights());
      list(json, "min_rates", problem.minRates());
      int chains = problem.chains();
      list(
          json,
          "connects",
          IntStream.range(0, problem.ports() * chains)
              .mapToDouble(at -> problem.connects(at / chains, at % chains) ? 1 : 0)
              .toArray());
      list(json, "guide", problem.guide().map(MemoryArrays::parts).orElse(new double[0]));
      json.writeEndObject();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  private static void list(JsonGenerator json, String name, double[] values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
