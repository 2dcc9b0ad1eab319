package org.trihybrid.io.internal.input.text;

import java.io.IOException;
import java.util.regex.Pattern;
import org.trihybrid.io.internal.arrays.Quotes;

/** A line of the file, counted from 1. */
record Line(int number, String text) {
  /** A spreadsheet's #N/A and ###, unlike a comment, stand for a value. */
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+\"?(?:%|//|#(?!N/A|[A-Z/0]++[!?]|#++[,;\\t]))");

  boolean comment() {
    return COMMENT.matcher(text).lookingAt();
  }

  IOException fault(String value, String cause) {
    return new IOException("line " + number + " has " + Quotes.of(value) + ", " + cause);
  }
}
