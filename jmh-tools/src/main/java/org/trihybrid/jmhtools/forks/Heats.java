package org.trihybrid.jmhtools.forks;

import java.io.IOException;
import java.util.List;

/** Where heats come from: the {@link Engine}, or a stand-in for it. */
public interface Heats {
  /** Gives each entrant a new fork, lets the forks take turns, and returns their runs in order. */
  List<Run> run(List<Entrant> entrants, Pace pace) throws IOException, InterruptedException;
}
