package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A path list's trials or users: whole numbers in rising order, or names as they first appear. */
final class Labels {
  private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,18})(?:[.,]0*+)?");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]\\d{0,30}[eE]\\+?0?\\d");

  private final String what;
  private final Set<String> labels = new LinkedHashSet<>();
  private boolean numbered;

  Labels(String what) {
    this.what = what;
  }

  /** Returns a label in the one form that all its spellings share. */
  String add(Line line, String cell) throws IOException {
    // savetxt writes 2 as 2.000000000000000000e+00.
    String plain =
        SCIENTIFIC.matcher(cell).matches()
            ? String.format(Locale.ROOT, "%.9f", Double.parseDouble(cell.replace(',', '.')))
            : cell;
    Matcher whole = WHOLE.matcher(plain);
    boolean number = whole.matches();
    if (!(number || Names.isText(cell)) || (!labels.isEmpty() && number != numbered)) {
      throw line.fault(cell, "as its " + what + "; use whole numbers throughout, or names");
    }
    numbered = number;
    String label =
        number ? Long.toString(Long.parseLong(whole.group(1))) : cell.toLowerCase(Locale.ROOT);
    labels.add(label);
    return label;
  }

  int size() {
    return labels.size();
  }

  List<String> ordered() {
    List<String> ordered = new ArrayList<>(labels);
    if (numbered) {
      ordered.sort(Comparator.comparingLong(Long::parseLong));
    }
    return ordered;
  }
}
