package org.trihybrid.io.internal.settings;

import org.trihybrid.Designer;
import org.trihybrid.Objective;

/** The value of {@code --objective}. */
public enum Aim {
  /** Spectral efficiency. */
  SE,
  /** Energy efficiency. */
  EE,
  /** The least rate. */
  MAXMIN,
  /** The least transmit power that meets the minimum rates. */
  POWER;

  Designer.Builder applyTo(Designer.Builder builder) {
    return switch (this) {
      case SE -> builder.objective(Objective.SE);
      case EE -> builder.objective(Objective.EE);
      case MAXMIN -> builder.maximiseLeastRate();
      case POWER -> builder.minimisePower();
    };
  }

  /** Returns the name and the unit of what {@link #shown} gives. */
  public String label(boolean weighted) {
    return switch (this) {
      case SE -> (weighted ? "Weighted " : "") + "SE (bit/s/Hz)";
      case EE -> (weighted ? "Weighted " : "") + "EE (bit/s/Hz/W)";
      case MAXMIN -> "Least rate" + (weighted ? " over weight" : "") + " (bit/s/Hz)";
      case POWER -> "Transmit power (W)";
    };
  }

  /** Returns that label in full words, for a plot. */
  public String caption(boolean weighted) {
    return Captions.sentence(
        label(weighted).replace("SE", "spectral efficiency").replace("EE", "energy efficiency"));
  }

  /** Returns what the bound is, as it is shown. */
  public String boundName() {
    return this == POWER ? "lower bound" : "upper bound";
  }

  /** Returns an objective or its bound as people read it: a power is stored below 0. */
  public double shown(double objective) {
    return this == POWER ? 0 - objective : objective;
  }
}
