package org.trihybrid.internal.general;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.search.Finish;
import org.trihybrid.internal.search.Placement;
import org.trihybrid.linalg.LinearAlgebra;

/** Finishes a placement whose rows are the network's subarrays, or else those of its stand-in. */
public final class GeneralFinish implements Finish {
  private final DesignWorkspace bench;
  private final int[] subarrays;
  private final StreamSwitcher switches;
  private final Finisher finisher;

  /** Creates the workspace. */
  public GeneralFinish(Problem problem, Network network, LinearAlgebra algebra) {
    bench = new DesignWorkspace(problem, network, algebra);
    subarrays = network.subarrays();
    switches = new StreamSwitcher(bench);
    finisher = new Finisher(bench, network, switches);
  }

  @Override
  public Outcome of(Whitened channel, Placement at, UniformRandomProvider random) {
    bench.load(channel, at.points);
    if (subarrays.length > 0) {
      bench.stage = bench.own;
      bench.own.adopt(new Precoder(at.points, at.analog(subarrays), List.of()));
    }
    bench.startStreams(at.powers);
    bench.solve(DesignWorkspace.ROUGH);
    switches.improve();
    return finisher.finish(random).after(bench.climb.takeIterations());
  }
}
