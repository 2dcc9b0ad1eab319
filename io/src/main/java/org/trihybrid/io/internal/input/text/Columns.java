package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks that a matrix's header names only entries, and pairs its real and imaginary columns. */
final class Columns {
  private static final Set<String> REAL = Set.of("re", "real", "hre", "reh", "hr", "hreal", "i");
  private static final Set<String> IMAG =
      Set.of("im", "imag", "imaginary", "him", "imh", "hi", "himag", "q");
  private static final Set<String> POLAR =
      Set.of("mag", "magnitude", "abs", "amplitude", "phase", "angle", "arg", "db", "deg", "rad");
  private static final Set<String> OTHER =
      Set.of(
          "trial",
          "user",
          "point",
          "antenna",
          "index",
          "x",
          "position",
          "time",
          "frequency",
          "total",
          "sum",
          "mean");

  private Columns() {}

  /** The columns of an entry's two parts. */
  record Pair(int real, int imag) {}

  /** Says whether a row names both a real and an imaginary part. */
  static boolean namesParts(Row row) {
    return row.cells().stream().anyMatch(name -> has(name, REAL))
        && row.cells().stream().anyMatch(name -> has(name, IMAG));
  }

  /** Pairs each real column with the next free imaginary one of the same name. */
  static List<Pair> pairs(Row header) throws IOException {
    Map<String, Deque<Integer>> imaginary = new HashMap<>();
    List<Integer> reals = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      String name = header.cell(column);
      if (has(name, IMAG)) {
        imaginary.computeIfAbsent(rest(name), key -> new ArrayDeque<>()).add(column);
      } else {
        reals.add(column);
      }
    }
    List<Pair> pairs = new ArrayList<>();
    for (int column : reals) {
      String name = header.cell(column);
      Deque<Integer> free = imaginary.get(rest(name));
      if (!has(name, REAL) || free == null || free.isEmpty()) {
        throw unpaired(header, column);
      }
      pairs.add(new Pair(column, free.remove()));
    }
    for (Deque<Integer> left : imaginary.values()) {
      if (!left.isEmpty()) {
        throw unpaired(header, left.remove());
      }
    }
    return pairs;
  }

  /** Refuses a column whose name says that it holds something else than entries. */
  static void checkEntries(Row header) throws IOException {
    Map<String, Long> stems =
        header.cells().stream()
            .collect(Collectors.groupingBy(Columns::stem, Collectors.counting()));
    boolean series = stems.values().stream().anyMatch(count -> count > 1);
    for (String name : header.cells()) {
      if (has(name, POLAR)) {
        throw header.line().fault(name, "but entries are linear and Cartesian; save them as 1+2i");
      }
      if (header.width() > 1
          && (OTHER.contains(Names.key(name))
              || (series && stems.getOrDefault(stem(name), 0L) == 1))) {
        throw header
            .line()
            .fault(name, "which does not look like a column of entries; remove or rename it");
      }
    }
  }

  private static String stem(String name) {
    List<String> words = Names.words(name);
    return words.isEmpty() ? "" : words.get(0).replaceAll("\\d", "");
  }

  private static boolean has(String name, Set<String> words) {
    return !Collections.disjoint(Names.words(name), words);
  }

  private static String rest(String name) {
    return Names.words(name).stream()
        .filter(word -> !REAL.contains(word) && !IMAG.contains(word))
        .collect(Collectors.joining(" "));
  }

  private static IOException unpaired(Row header, int column) {
    return header
        .line()
        .fault(
            header.cell(column),
            "which has no partner; name the columns in pairs, as in re_1,im_1,re_2,im_2");
  }
}
