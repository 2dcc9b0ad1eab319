package org.trihybrid.jmhtools.pairs;

import java.io.IOException;
import java.time.Duration;
import org.trihybrid.jmhtools.forks.ForkException;
import org.trihybrid.jmhtools.results.RowKey;

/** Where a gate gets its forks, and the clock that they run on. */
public interface PairSource {
  /**
   * Gives a fork of each build.
   *
   * @param first the build whose fork starts first
   * @throws ForkException with a sentence on which build failed, or when the limit has passed
   */
  Pair pair(RowKey key, Side first, Window window, Duration limit)
      throws IOException, InterruptedException, ForkException;

  Duration spent();
}
