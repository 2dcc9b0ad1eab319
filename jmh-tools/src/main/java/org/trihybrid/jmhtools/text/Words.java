package org.trihybrid.jmhtools.text;

import java.util.List;

/** Small pieces of sentences. */
public final class Words {
  private Words() {}

  /** Returns a count with its noun, such as "1 row" or "2 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Joins words as in "a, b and c". */
  public static String list(List<String> words, String conjunction) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
  }
}
