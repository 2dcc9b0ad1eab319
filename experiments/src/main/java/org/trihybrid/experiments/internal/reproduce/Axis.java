package org.trihybrid.experiments.internal.reproduce;

/** A number that the paper's figures vary. */
enum Axis {
  POWER("Maximum power (dBm)", "dBm"),
  SNR("SNR (dB)", "dB"),
  USERS("Users", "users"),
  PATHS("Paths to each user", "paths"),
  PORTS("Ports", "ports");

  private final String label;
  private final String unit;

  Axis(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  String label() {
    return label;
  }

  /** Returns a value with its unit, such as "30 dBm". */
  String words(int value) {
    return value + " " + unit;
  }

  int of(Case point) {
    return switch (this) {
      case POWER -> point.sizes().power();
      case SNR -> point.sizes().power() - point.sizes().noise();
      case USERS -> point.sizes().users();
      case PATHS -> point.sizes().paths();
      case PORTS -> point.sizes().ports();
    };
  }
}
