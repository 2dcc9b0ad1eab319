package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trihybrid.report.internal.Terminal;
import org.trihybrid.report.internal.files.AtomicFile;
import org.trihybrid.report.internal.files.FileErrors;

/** Joins a sweep's shards into the files that a plain run writes. It only reads the shards. */
public final class Merge {
  private static final int ROWS_A_WRITE = 4096;
  private static final int MAX_NAMED = 50;

  private Merge() {}

  private record Part(Path folder, Manifest manifest) {}

  /** Merges the shards that are, or are in, these folders. */
  public static Results run(List<Path> folders, Path out, PrintWriter err) throws IOException {
    List<Part> parts = inOrder(find(folders));
    int trials = parts.stream().mapToInt(part -> part.manifest().trials()).max().orElseThrow();
    requireFinished(parts, trials);
    Manifest whole = parts.get(0).manifest().withPart(trials, Shard.WHOLE);
    try (Folder folder = Folder.lock(out)) {
      folder.claim(whole, Set.of());
      try (RowStore store = new RowStore(folder.path(), whole.rows())) {
        Builds builds = builds(parts, whole, store, Builds.read(folder.path()));
        builds.write(folder.path());
        interleave(parts, whole, store);
        Terminal.warn(err, builds.mixture(whole.rows().count(trials)).stream().toList());
      }
      Path draws =
          parts.stream()
              .max(Comparator.comparingInt(part -> part.manifest().trials()))
              .orElseThrow()
              .folder()
              .resolve(Folder.USERS);
      if (whole.isPooled() && Files.exists(draws)) {
        // Each shard lists the draws of all.
        AtomicFile.write(folder.path().resolve(Folder.USERS), stream -> Files.copy(draws, stream));
      }
      return Report.write(folder, whole, Map.of(), err);
    }
  }

  private static List<Part> find(List<Path> folders) throws IOException {
    List<Part> parts = new ArrayList<>();
    for (Path folder : folders) {
      List<Path> shards = shardsIn(folder);
      if (shards.isEmpty() && !Files.exists(folder.resolve(Folder.MANIFEST))) {
        throw new IOException(
            folder + " holds no shard; name the --out folder of 'sweep --shard I/N'");
      }
      for (Path shard : shards.isEmpty() ? List.of(folder) : shards) {
        parts.add(new Part(shard, ManifestFile.read(shard)));
      }
    }
    return parts;
  }

  private static List<Path> shardsIn(Path folder) throws IOException {
    if (Files.isRegularFile(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> String.valueOf(entry.getFileName()).matches("shard-\\d+-of-\\d+"))
          .filter(entry -> Files.exists(entry.resolve(Folder.MANIFEST)))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw FileErrors.cannot("read", folder, failure);
    }
  }

  /** Returns one part for each shard of one sweep. */
  private static List<Part> inOrder(List<Part> parts) throws IOException {
    Part first = parts.get(0);
    Map<Integer, Part> byIndex = new TreeMap<>();
    for (Part part : parts) {
      requireSame(first, part);
      Part twin = byIndex.put(part.manifest().shard().index(), part);
      if (twin != null) {
        throw new IOException(
            twin.folder()
                + " and "
                + part.folder()
                + " are both shard "
                + part.manifest().shard()
                + "; name only one");
      }
    }
    int count = first.manifest().shard().count();
    refuse(
        "shards are missing; run them, and merge again: ",
        IntStream.rangeClosed(1, count)
            .filter(index -> !byIndex.containsKey(index))
            .mapToObj(index -> new Shard(index, count).toString())
            .toList());
    return List.copyOf(byIndex.values());
  }

  private static void requireSame(Part first, Part other) throws IOException {
    List<String> differences =
        new ArrayList<>(other.manifest().differences(first.manifest(), Set.of()));
    if (first.manifest().shard().count() != other.manifest().shard().count()) {
      differences.add(
          "shard: " + first.manifest().shard() + " against " + other.manifest().shard());
    }
    if (!differences.isEmpty()) {
      throw new IOException(
          first.folder()
              + " and "
              + other.folder()
              + " are parts of different sweeps; name only the shards of one:\n  "
              + String.join("\n  ", differences));
    }
  }

  private static void requireFinished(List<Part> parts, int trials) throws IOException {
    List<String> unfinished = new ArrayList<>();
    for (Part part : parts) {
      Rows rows = part.manifest().rows();
      try (RowReader reader = new RowReader(part.folder(), rows)) {
        long saved = reader.count();
        if (saved < rows.count(trials)) {
          unfinished.add(
              part.manifest().shard() + " (" + saved + " of " + rows.count(trials) + " rows)");
        }
      }
    }
    refuse("shards are unfinished; run them again with " + trials + " trials: ", unfinished);
  }

  private static void refuse(String cause, List<String> shards) throws IOException {
    if (!shards.isEmpty()) {
      throw new IOException(
          cause
              + shards.stream().limit(MAX_NAMED).collect(Collectors.joining(", "))
              + (shards.size() > MAX_NAMED ? " and " + (shards.size() - MAX_NAMED) + " more" : ""));
    }
  }

  /** Adds the shards' builds to a folder's record, for the rows that it lacks. */
  private static Builds builds(List<Part> parts, Manifest whole, RowStore store, Builds merged)
      throws IOException {
    List<Builds> each = new ArrayList<>();
    for (Part part : parts) {
      each.add(Builds.read(part.folder()));
    }
    Rows rows = whole.rows();
    long cases = rows.count(1);
    for (long position = store.inOrder(); position < rows.count(whole.trials()); position++) {
      int trial = rows.trial(position);
      merged.assignFrom(
          position,
          each.get(trial % each.size()).of(trial / each.size() * cases + position % cases));
    }
    return merged;
  }

  private static void interleave(List<Part> parts, Manifest whole, RowStore store)
      throws IOException {
    List<RowReader> readers = new ArrayList<>();
    try {
      for (Part part : parts) {
        readers.add(new RowReader(part.folder(), part.manifest().rows()));
      }
      Rows rows = whole.rows();
      Map<Long, String> batch = new HashMap<>();
      for (long position = 0; position < rows.count(whole.trials()); position++) {
        RowReader reader = readers.get(rows.trial(position) % readers.size());
        reader.advance();
        if (position >= store.inOrder()) {
          batch.put(position, reader.text());
        }
        if (batch.size() == ROWS_A_WRITE) {
          store.save(batch);
          batch.clear();
        }
      }
      store.save(batch);
    } finally {
      for (RowReader reader : readers) {
        reader.close();
      }
    }
  }
}
