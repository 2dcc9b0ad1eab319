package org.trihybrid.benchmarks.gate;

import java.io.IOException;
import java.time.Duration;
import org.trihybrid.benchmarks.forks.ForkException;
import org.trihybrid.benchmarks.results.RowKey;

/** Where a gate gets its forks, and the clock that they run on. */
interface Forks {
  /** Gives one fork, or fails when it has taken the limit. */
  Fork run(Side side, RowKey key, Duration limit)
      throws IOException, InterruptedException, ForkException;

  Duration spent();
}
