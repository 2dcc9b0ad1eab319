package org.trihybrid.jmhtools.compare;

import static org.trihybrid.jmhtools.text.Words.count;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.results.Pool;
import org.trihybrid.jmhtools.results.ResultFiles;
import org.trihybrid.jmhtools.results.Row;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * The results before or after the change, with the runs of each row pooled.
 *
 * @param name BASE or NEW
 */
record ResultSide(String name, List<Path> files, Map<RowKey, Pool> rows) {
  /** Reads the named files, and the result files in the named folders. */
  static ResultSide read(String name, List<Path> paths) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      files.addAll(ResultFiles.in(path));
    }
    Map<RowKey, List<Row>> runs = new LinkedHashMap<>();
    for (Path file : files) {
      for (Row run : ResultFiles.read(file)) {
        requireTime(file, run);
        runs.computeIfAbsent(run.key(), key -> new ArrayList<>()).add(run);
      }
    }
    Map<RowKey, Pool> rows = new LinkedHashMap<>();
    runs.forEach((key, given) -> rows.put(key, Pool.of(given)));
    return new ResultSide(name, files, rows);
  }

  /**
   * Refuses a file on both sides, which would pull the ratio towards 1, unless it is all they have.
   */
  void requireApartFrom(ResultSide other) throws IOException {
    if (files.size() == 1 && other.files.size() == 1) {
      return;
    }
    for (Path file : files) {
      for (Path twin : other.files) {
        if (Files.isSameFile(file, twin)) {
          throw new BadInputException(
              file + " is in both " + name + " and " + other.name + "; give it to one side");
        }
      }
    }
  }

  /** Says what was pooled, and what was left out. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (files.size() > 1) {
      notes.add(name + " pools " + files.size() + " files.");
    }
    int repeats = rows.values().stream().mapToInt(Pool::repeats).sum();
    if (repeats > 0) {
      notes.add(name + " repeats " + count(repeats, "fork") + "; each fork counts once.");
    }
    int bare = rows.values().stream().mapToInt(Pool::bare).sum();
    if (bare > 0) {
      notes.add(
          name
              + " leaves out "
              + count(bare, "score")
              + " with no raw data, since other runs have it.");
    }
    if (rows.values().stream().anyMatch(pool -> !pool.hasRawData() && pool.runs().size() > 1)) {
      notes.add("Where " + name + " has no raw data, each run counts as one fork.");
    }
    return notes;
  }

  /** Says what the side holds, for an error. */
  String contents() {
    String source = files.size() == 1 ? files.get(0).toString() : name;
    return source
        + " has "
        + rows.size()
        + " (such as "
        + rows.keySet().iterator().next().fullLabel()
        + ")";
  }

  private static void requireTime(Path file, Row run) {
    try {
      run.time();
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + run.key().label() + ": " + e.getMessage(), e);
    }
  }
}
