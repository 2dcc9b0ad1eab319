package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A path list's trials or users: whole numbers in rising order, or names as they first appear. */
final class Labels {
  private final String what;

  private final Map<String, String> spellings = new LinkedHashMap<>();
  private boolean numbered;
  private @Nullable Line first;
  private long rows;

  Labels(String what) {
    this.what = what;
  }

  /** Returns a label in the one form that all its spellings share. */
  String add(Line line, String cell) throws IOException {
    String plain = Numbers.asWhole(cell);
    boolean number = plain.matches("\\d{1,18}");
    boolean legacy = LenientReader.isLegacy(cell);
    if (!(number || legacy || Names.isText(cell)) || (!spellings.isEmpty() && number != numbered)) {
      // Against one name, a number is the likelier to be right.
      boolean blamesFirst = number && rows == 1;
      String cause = "as its " + what + "; use whole numbers throughout, or names";
      throw blamesFirst
          ? Objects.requireNonNull(first).fault(names().get(0), cause)
          : line.fault(cell, cause);
    }
    numbered = number;
    first = rows++ == 0 ? line : first;
    // In a legacy code page, a letter may be half of a character.
    String label = number || legacy ? plain : cell.toLowerCase(Locale.ROOT);
    spellings.putIfAbsent(label, cell);
    return label;
  }

  int size() {
    return spellings.size();
  }

  List<String> ordered() {
    List<String> ordered = new ArrayList<>(spellings.keySet());
    if (numbered) {
      ordered.sort(Comparator.comparingLong(Long::parseLong));
    }
    return ordered;
  }

  /** Returns the labels in their order and as they were first spelt, if they are names. */
  List<String> names() {
    return numbered ? List.of() : List.copyOf(spellings.values());
  }
}
