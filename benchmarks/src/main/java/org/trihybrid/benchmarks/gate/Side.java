package org.trihybrid.benchmarks.gate;

/** The two builds that a gate compares. */
enum Side {
  BASELINE("baseline"),
  CURRENT("current build");

  private final String title;

  Side(String title) {
    this.title = title;
  }

  Side other() {
    return this == BASELINE ? CURRENT : BASELINE;
  }

  String title() {
    return title;
  }
}
