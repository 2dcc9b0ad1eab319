package org.trihybrid.experiments.internal.reproduce;

/** What the data say of a claim, from worst to best. */
enum Verdict {
  FAILS("does not hold"),
  UNDECIDED("undecided"),
  HOLDS("holds");

  private final String words;

  Verdict(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
