package org.trihybrid.jmhtools.pairs;

/** The two builds of a pair. */
public enum Side {
  BASELINE("baseline"),
  CURRENT("current build");

  private final String title;

  Side(String title) {
    this.title = title;
  }

  Side other() {
    return this == BASELINE ? CURRENT : BASELINE;
  }

  /** Returns what a report calls it. */
  public String title() {
    return title;
  }
}
