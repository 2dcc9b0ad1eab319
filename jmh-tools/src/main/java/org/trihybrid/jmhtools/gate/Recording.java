package org.trihybrid.jmhtools.gate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trihybrid.jmhtools.forks.Cycles;
import org.trihybrid.jmhtools.forks.Run;
import org.trihybrid.jmhtools.pairs.ForkSummary;
import org.trihybrid.jmhtools.pairs.Pair;
import org.trihybrid.jmhtools.pairs.Window;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.jmhtools.text.Numbers;
import org.trihybrid.report.internal.files.AtomicFile;

/**
 * Forks of one build, in the order in which a gate runs them.
 *
 * @param format 1 if one fork of a pair ran after the other, 2 if they took turns, and 3 if their
 *     totals were kept too
 * @param machine the facts of the machine and the build
 * @param iterations in each fork, warm-up included; 0 if the forks went by time
 * @param windowMillis the length of a long window; 0 if there were no windows
 * @param rounds each has two adjacent forks of the first row, then two of the second, and so on
 */
record Recording(
    int format,
    Map<String, String> machine,
    int iterations,
    long windowMillis,
    List<RowKey> rows,
    List<List<Recording.Take>> rounds) {
  static final int FORMAT = 3;

  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  /**
   * One fork.
   *
   * @param wallMillis its share of the time that its pair took
   * @param objective empty, or its one value
   * @param total its total microseconds over its total calls; 0 before format 3
   * @param micros an operation's time in each measured iteration, to four digits
   */
  record Take(
      long wallMillis,
      Window window,
      double bytes,
      List<Double> objective,
      double total,
      List<Double> micros) {
    static Take of(Run run, Window window, Duration wall) {
      ForkSummary fork = ForkSummary.of(run);
      return new Take(
          wall.toMillis(),
          window,
          fork.bytes(),
          fork.objective().stream().boxed().toList(),
          1e6 * fork.seconds(),
          run.turns().stream()
              .map(t -> Double.valueOf(Numbers.digits(1e6 * t.seconds(), 4)))
              .toList());
    }

    private double[] seconds() {
      return micros.stream().mapToDouble(time -> time / 1e6).toArray();
    }

    private boolean isWhole() {
      return wallMillis > 0
          && !micros.isEmpty()
          && micros.stream().allMatch(time -> time != null && time > 0);
    }
  }

  static Recording read(Path file) throws IOException {
    try {
      JsonNode json = MAPPER.readTree(Files.readAllBytes(file));
      if (!json.has("rounds")) {
        throw new BadInputException(
            file + " is not a recording of gate calibrate; name a new file");
      }
      int format = json.path("format").asInt();
      if (format == 1 || format == 2) {
        addWhatFormat3Added(json);
      } else {
        JmhJson.requireFormat(json, "calibration", FORMAT);
      }
      Recording recording = MAPPER.treeToValue(json, Recording.class);
      if (recording.rows.isEmpty() || !recording.rounds.stream().allMatch(recording::isWhole)) {
        throw new BadInputException(file + " lacks some of its forks; record a new file");
      }
      return recording;
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file
              + " is damaged or is not a recording ("
              + e.getOriginalMessage()
              + "); name a new file",
          e);
    }
  }

  private static void addWhatFormat3Added(JsonNode json) {
    ((ObjectNode) json).put("windowMillis", 0);
    for (JsonNode take : json.findParents("wallMillis")) {
      ((ObjectNode) take).put("window", Window.SHORT.name()).put("total", 0);
    }
  }

  /** Replaces the file in one step, with one fork a line. */
  void write(Path file) throws IOException {
    String json = MAPPER.writeValueAsString(this);
    AtomicFile.write(file, json.replace("{\"wallMillis\"", "\n{\"wallMillis\"") + "\n");
  }

  /** Reduces two adjacent forks, with the first as the baseline. */
  Pair pair(Take first, Take second) {
    ForkSummary base = fork(first, second);
    ForkSummary current = fork(second, first);
    return format < FORMAT
        ? new Pair(base, current, true)
        : new Pair(base, current, Cycles.ratio(second.seconds(), first.seconds()), true);
  }

  /**
   * Older formats have no totals, and count as in the releases that wrote them. In format 1 that is
   * the fastest iteration. In format 2 the forks share their median speed, and their quotient is
   * that of the median cycle.
   */
  private ForkSummary fork(Take take, Take partner) {
    double[] times = take.seconds();
    double[] others = partner.seconds();
    double seconds =
        switch (format) {
          case 1 -> Arrays.stream(times).min().orElseThrow();
          case 2 ->
              Math.sqrt(Cycles.median(times) * Cycles.median(others) * Cycles.ratio(times, others));
          default -> take.total() / 1e6;
        };
    return new ForkSummary(
        seconds, take.bytes(), take.objective().stream().mapToDouble(value -> value).findFirst());
  }

  Duration window() {
    return Duration.ofMillis(windowMillis);
  }

  Recording plus(List<Take> round) {
    List<List<Take>> longer = new ArrayList<>(rounds);
    longer.add(round);
    return new Recording(format, machine, iterations, windowMillis, rows, longer);
  }

  private boolean isWhole(List<Take> round) {
    return round != null
        && round.size() == 2 * rows.size()
        && round.stream().allMatch(take -> take != null && take.isWhole())
        && (format < FORMAT || round.stream().allMatch(take -> take.total() > 0))
        && (format == 1
            || IntStream.range(0, rows.size())
                .allMatch(
                    r -> round.get(2 * r).micros().size() == round.get(2 * r + 1).micros().size()));
  }
}
