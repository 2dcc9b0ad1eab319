package org.trihybrid.benchmarks.gate;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trihybrid.benchmarks.forks.Run;
import org.trihybrid.benchmarks.results.BadInputException;
import org.trihybrid.benchmarks.results.JmhJson;
import org.trihybrid.benchmarks.results.RowKey;
import org.trihybrid.benchmarks.text.Numbers;
import org.trihybrid.report.internal.files.AtomicFile;

/**
 * Forks of one build, in the order in which a gate runs them.
 *
 * @param format 2 if the two forks of a pair took turns, and 1 if one ran after the other
 * @param machine the facts of the machine and the build
 * @param iterations in each fork, warm-up included; 0 if the forks went by time
 * @param rounds each has two adjacent forks of the first row, then two of the second, and so on
 */
record Recording(
    int format,
    Map<String, String> machine,
    int iterations,
    List<RowKey> rows,
    List<List<Recording.Take>> rounds) {
  static final int FORMAT = 2;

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
   * @param micros an operation's time in each measured iteration, to four digits
   */
  record Take(long wallMillis, double bytes, List<Double> objective, List<Double> micros) {
    static Take of(Run run, Duration wall) {
      return new Take(
          wall.toMillis(),
          Pair.bytes(run),
          Pair.objective(run).stream().boxed().toList(),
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
      if (json.path("format").asInt() != 1) {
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

  /** Replaces the file in one step, with one fork a line. */
  void write(Path file) throws IOException {
    String json = MAPPER.writeValueAsString(this);
    AtomicFile.write(file, json.replace("{\"wallMillis\"", "\n{\"wallMillis\"") + "\n");
  }

  /**
   * Reduces two adjacent forks, with the first as the baseline. Forks that did not take turns saw
   * different machines, and other work only ever adds time, so each counts by its fastest
   * iteration.
   */
  Pair pair(Take first, Take second) {
    return new Pair(fork(first, second), fork(second, first), true);
  }

  private Fork fork(Take take, Take partner) {
    double seconds =
        format == 1
            ? Arrays.stream(take.seconds()).min().orElseThrow()
            : Pair.seconds(take.seconds(), partner.seconds());
    return new Fork(
        seconds, take.bytes(), take.objective().stream().mapToDouble(value -> value).findFirst());
  }

  Recording plus(List<Take> round) {
    List<List<Take>> longer = new ArrayList<>(rounds);
    longer.add(round);
    return new Recording(format, machine, iterations, rows, longer);
  }

  private boolean isWhole(List<Take> round) {
    return round != null
        && round.size() == 2 * rows.size()
        && round.stream().allMatch(take -> take != null && take.isWhole())
        && (format == 1
            || IntStream.range(0, rows.size())
                .allMatch(
                    r -> round.get(2 * r).micros().size() == round.get(2 * r + 1).micros().size()));
  }
}
