package org.trihybrid.jmhtools.history;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.projects.Repository;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.JmhJson;
import org.trihybrid.jmhtools.results.RowKey;
import org.trihybrid.report.internal.files.AtomicFile;

/** What a folder holds of a history. Nothing in it depends on the range that was asked for. */
final class HistoryStore {
  static final String FILE = "pairs.json";

  private static final int FORMAT = 1;
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  /**
   * A commit that cannot be measured.
   *
   * @param row the one that it cannot run; empty if it does not build
   */
  record Skip(String commit, List<RowKey> row, String why) {}

  /** A commit that has been built, and holds the row. */
  record Point(RowKey row, String commit) {}

  /**
   * The file.
   *
   * @param recipe how the commits were built
   * @param length how long the forks ran
   * @param benchmarks JMH's list of them, by the commit at which the last range ended
   */
  record Stored(
      int format,
      String recipe,
      String length,
      Map<String, String> benchmarks,
      List<String> machines,
      List<Point> points,
      List<Skip> skips,
      List<Link> links) {}

  final Map<String, String> benchmarks = new HashMap<>();
  final Set<String> machines = new LinkedHashSet<>();

  private final Path file;
  private final String recipe;
  private final String length;
  private final Set<Point> points = new LinkedHashSet<>();
  private final List<Skip> skips = new ArrayList<>();
  private final Map<List<Object>, Link> links = new LinkedHashMap<>();

  HistoryStore(Path folder, String recipe, String length) {
    file = folder.resolve(FILE);
    this.recipe = recipe;
    this.length = length;
  }

  /**
   * Takes up the file, if there is one. After a change of the build, its failures are forgotten.
   */
  void resume(boolean retry) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    Stored stored = read();
    if (!stored.length().equals(length)) {
      throw new BadInputException(
          file
              + " was measured with other values of --window or --iterations; name another folder");
    }
    if (!retry && stored.recipe().equals(recipe)) {
      skips.addAll(stored.skips());
      benchmarks.putAll(stored.benchmarks());
    }
    machines.addAll(stored.machines());
    points.addAll(stored.points());
    stored.links().forEach(this::put);
  }

  void save() throws IOException {
    Stored stored =
        new Stored(
            FORMAT,
            recipe,
            length,
            benchmarks,
            List.copyOf(machines),
            List.copyOf(points),
            skips,
            List.copyOf(links.values()));
    AtomicFile.write(
        file, MAPPER.writeValueAsString(stored).replace("{\"from\"", "\n{\"from\"") + "\n");
  }

  void put(Link link) {
    links.put(List.of(link.row(), link.from(), link.to()), link);
  }

  Link link(RowKey row, Repository.Commit from, Repository.Commit to) {
    return links.getOrDefault(List.of(row, from.hash(), to.hash()), Link.empty(row, from, to));
  }

  Stream<Link> links(RowKey row) {
    return links.values().stream().filter(link -> link.row().equals(row));
  }

  void admit(Repository.Commit commit, RowKey row) {
    points.add(new Point(row, commit.hash()));
  }

  boolean admits(Repository.Commit commit, RowKey row) {
    return points.contains(new Point(row, commit.hash()));
  }

  void skip(Repository.Commit commit, List<RowKey> row, String why) {
    skips.add(new Skip(commit.hash(), row, why));
  }

  /** Returns why commits cannot run the row, by their hashes. */
  Map<String, String> skipped(RowKey row) {
    return skips.stream()
        .filter(skip -> skip.row().isEmpty() || skip.row().contains(row))
        .collect(Collectors.toMap(Skip::commit, Skip::why, (first, later) -> first));
  }

  private Stored read() throws IOException {
    try {
      JsonNode json = MAPPER.readTree(Files.readAllBytes(file));
      if (json.has("links")) {
        JmhJson.requireFormat(json, "history", FORMAT);
      }
      Stored stored = MAPPER.treeToValue(json, Stored.class);
      if (stored == null
          || !stored.links().stream()
              .flatMap(link -> link.pairs().stream())
              .allMatch(pair -> Double.isFinite(Math.log(pair.ratio())))) {
        throw new BadInputException(file + " lacks some of its times; name another folder");
      }
      return stored;
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          file
              + " is damaged or is no history ("
              + e.getOriginalMessage()
              + "); name another folder",
          e);
    }
  }
}
