package org.trihybrid.cli.internal.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.trihybrid.Designer;
import org.trihybrid.cli.internal.input.ChannelSource;
import org.trihybrid.cli.internal.settings.DesignOptions;
import org.trihybrid.cli.internal.settings.Job;
import org.trihybrid.cli.internal.settings.Parsers;
import picocli.CommandLine.ParameterException;

/** Turns each case's flags into a designer and its channels. */
final class Cases {
  /** Cases that differ in these alone share one copy of the channels. */
  private static final Set<String> DESIGNER_FLAGS =
      Set.of("objective", "architecture", "array", "max-power", "noise", "phase-bits", "weights");

  private Cases() {}

  /** A case, ready to solve. Its designer uses one thread a design. */
  record Case(Designer designer, ChannelSource channels) {}

  /** Opens every case, and shows each to a check. An error names its case. */
  static List<Case> open(Scenario scenario, Check check) throws IOException {
    List<Case> cases = new ArrayList<>();
    Map<Map<String, Object>, ChannelSource> sources = new HashMap<>();
    for (int index = 0; index < scenario.grid().size(); index++) {
      try {
        Job job = job(scenario.flags(index));
        check.accept(index, job);
        Map<String, Object> key = new HashMap<>(job.settings());
        key.keySet().removeAll(DESIGNER_FLAGS);
        key.keySet().removeAll(DesignOptions.SEARCH_FLAGS);
        cases.add(new Case(job.designer(), sources.computeIfAbsent(key, any -> job.channels())));
      } catch (IllegalArgumentException | ParameterException fault) {
        String name = Grid.describe(scenario.grid().at(index));
        throw new IllegalArgumentException(
            (name.isEmpty() ? "" : "the case " + name + ": ") + fault.getMessage(), fault);
      }
    }
    return cases;
  }

  /** Looks at a case before anything is solved. */
  interface Check {
    void accept(int index, Job job);
  }

  private static Job job(List<String> flags) throws IOException {
    DesignOptions options = new DesignOptions();
    Parsers.of(options)
        .parseArgs(Stream.concat(flags.stream(), Stream.of("--threads=1")).toArray(String[]::new));
    return options.job();
  }
}
