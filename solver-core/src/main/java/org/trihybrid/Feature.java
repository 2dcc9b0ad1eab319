package org.trihybrid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Problem;

/**
 * What a problem may have beyond the paper's. A {@link Solver} gets a problem only if it names each
 * of its features in {@link Solver#features}.
 */
public enum Feature {
  /** Several subcarriers, which share the points and the analog precoder. */
  SUBCARRIERS("subcarriers"),
  /** Another number of RF chains than of streams, or more streams than ports. */
  CHAINS("RF chains apart from users"),
  /** Users with several antennas, and one or more streams. */
  USER_ANTENNAS("users with several antennas"),
  /** A limit on each port's power. */
  PORT_POWER("a limit on each port's power"),
  /** A least rate for some users. */
  MIN_RATES("minimum rates"),
  /** The least rate as the objective. */
  MAX_MIN("the objective maxmin"),
  /** The least transmit power as the objective. */
  LEAST_POWER("the objective power");

  private final String words;

  Feature(String words) {
    this.words = words;
  }

  static Set<Feature> of(Problem problem) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    for (Feature feature : values()) {
      if (feature.isIn(problem)) {
        features.add(feature);
      }
    }
    return features;
  }

  private boolean isIn(Problem problem) {
    return switch (this) {
      case SUBCARRIERS -> problem.subcarriers() > 1;
      case CHAINS ->
          (problem.wiring().shifters() > 0 && problem.chains() != problem.streams())
              || problem.streams() > problem.ports();
      case USER_ANTENNAS -> problem.links().antennas() > 1;
      case PORT_POWER -> problem.demands().limitsPorts();
      case MIN_RATES -> problem.demands().hasFloors();
      case MAX_MIN -> problem.demands().aim() == Demands.Aim.MAX_MIN;
      case LEAST_POWER -> problem.demands().aim() == Demands.Aim.LEAST_POWER;
    };
  }

  /** Refuses a problem with a feature, or with hardware, that a method lacks. */
  static void require(
      String method, Set<Feature> taken, boolean surfaces, boolean delays, Problem problem) {
    Set<Feature> lacking = of(problem);
    lacking.removeAll(taken);
    List<String> names = new ArrayList<>();
    if (problem.wiring().surface() != null && !surfaces) {
      names.add("a metasurface");
    }
    if (problem.wiring().delays() != null && !delays) {
      names.add("delay lines");
    }
    lacking.forEach(feature -> names.add(feature.words));
    if (!names.isEmpty()) {
      throw Require.refusal(
          "method %s does not apply to %s; use method fast",
          method, String.join(", or to ", names));
    }
  }
}
