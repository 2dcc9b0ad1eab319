package org.trihybrid.jmhtools.forks;

import java.util.List;
import java.util.Map;
import org.trihybrid.jmhtools.forks.child.Reading;
import org.trihybrid.jmhtools.forks.child.Turn;
import org.trihybrid.jmhtools.forks.child.Usage;

/** Pretended turns of one thread. */
public final class Turns {
  private Turns() {}

  /** Returns a turn of this length, in which each call took the given seconds. */
  public static Turn of(double seconds, double length) {
    return of(new Usage(length / seconds, 0, length, 0, 0, 0, 0, false, true), length);
  }

  /** Returns a turn of this length, with the usage's calls. */
  public static Turn of(Usage usage, double length) {
    Reading time = new Reading(length, usage.calls(), "s/op");
    return new Turn(time, Map.of(), Map.of(), Map.of(), length, usage);
  }

  /** Returns a steady run of the turns. */
  public static Run run(List<Turn> turns) {
    return new Run(turns, true, "", "A JVM", true);
  }
}
