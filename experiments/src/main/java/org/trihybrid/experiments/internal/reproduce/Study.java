package org.trihybrid.experiments.internal.reproduce;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.trihybrid.experiments.internal.sweep.Metric;
import org.trihybrid.experiments.internal.sweep.Results;
import org.trihybrid.experiments.internal.sweep.Scenario;

/** The bundled scenarios, with those behind the paper's printed numbers first. */
enum Study {
  SE_DEFAULTS(10),
  EE_DEFAULTS(10),
  EE_32_PORTS(2),
  EE_32_PORTS_FAST(20),
  SE_POWER(2),
  SE_ANTENNAS(2),
  SE_USERS(2),
  SE_PATHS(2),
  EE_SNR(20),
  EE_POWER(2),
  EE_PORTS(2);

  private final int quickTrials;

  Study(int quickTrials) {
    this.quickTrials = quickTrials;
  }

  int quickTrials() {
    return quickTrials;
  }

  /** Returns the name of its file and of its folder. */
  String stem() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the scenario, with the trials of a full run. */
  Scenario scenario() throws IOException {
    String file = stem() + ".txt";
    try (InputStream in = Objects.requireNonNull(Study.class.getResourceAsStream(file), file)) {
      return Scenario.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), file);
    }
  }

  /** Adds a finished run of this study to some samples. */
  void collect(Results results, Samples samples) throws IOException {
    double[][] se = results.values(Metric.SE);
    double[][] ee = results.values(Metric.EE);
    List<Map<String, String>> cases = scenario().cases();
    for (int index = 0; index < cases.size(); index++) {
      samples.add(Case.of(cases.get(index)), se[index], ee[index]);
    }
  }
}
