package org.trihybrid.experiments.internal.sweep;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Every {@code count}-th trial, from trial {@code index - 1}. Taking turns, and not blocks, lets
 * the number of trials grow later.
 */
public record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,5})/(\\d{1,5})");

  /** Reads text such as "2/3". */
  public static Shard parse(String text) {
    Matcher form = FORM.matcher(text);
    if (form.matches()) {
      Shard shard = new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is not a shard; write I/N, with I from 1 to N and N below 100000");
  }

  /** Returns how many of a sweep's trials are this shard's. */
  int share(int trials) {
    return (int) (((long) trials + count - index) / count);
  }

  /** Returns the sweep's number for this shard's n-th trial. */
  long trial(long n) {
    return n * count + index - 1;
  }

  String folder() {
    return "shard-" + index + "-of-" + count;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
