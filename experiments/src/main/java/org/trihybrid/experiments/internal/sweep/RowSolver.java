package org.trihybrid.experiments.internal.sweep;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Channel;
import org.trihybrid.experiments.internal.sweep.Cases.Case;
import org.trihybrid.io.internal.input.ChannelSource;

/** Solves rows. A row depends on the scenario and its position alone. */
public final class RowSolver {
  private final Cases cases;
  private final Rows rows;

  RowSolver(Cases cases, Rows rows) {
    this.cases = cases;
    this.rows = rows;
  }

  /** Returns the solver of a whole sweep that was checked elsewhere. */
  public static RowSolver of(Scenario scenario) throws IOException {
    Cases cases = Cases.open(scenario, Map.of(), (index, job) -> {});
    Set<Integer> skipped = cases.skipped().keySet();
    return new RowSolver(
        cases,
        new Rows(
            scenario.grid(),
            Shard.WHOLE,
            Manifest.format(scenario.fixed().keySet(), scenario.grid(), skipped),
            skipped));
  }

  /** Returns a function from a position to its row, for one thread's use. */
  public LongFunction<String> forOneThread() {
    return new Cursor();
  }

  /** Keeps the last channel: making one can take longer than a design. */
  private final class Cursor implements LongFunction<String> {
    private @Nullable ChannelSource source;
    private @Nullable Channel channel;
    private int trial;

    @Override
    public String apply(long position) {
      try {
        return solve(position);
      } catch (IllegalArgumentException fault) {
        int failed = rows.trial(position);
        throw new IllegalArgumentException(
            cases.prefix(rows.caseIndex(position))
                + "trial "
                + failed
                + ": "
                + fault.getMessage()
                + (failed == 0
                    ? ""
                    : ". The saved rows stay, and --trials "
                        + failed
                        + " ends the sweep before that trial"),
            fault);
      }
    }

    private String solve(long position) {
      Case next = cases.get(rows.caseIndex(position));
      if (channel == null || source != next.channels() || trial != rows.trial(position)) {
        source = next.channels();
        trial = rows.trial(position);
        channel = source.channel(trial);
      }
      return rows.format(position, next.designer().design(channel));
    }
  }
}
