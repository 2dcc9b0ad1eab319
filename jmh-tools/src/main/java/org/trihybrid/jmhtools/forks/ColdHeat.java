package org.trihybrid.jmhtools.forks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.trihybrid.jmhtools.forks.child.Greeting;

/**
 * A heat of single-shot forks. Their JVMs start together and wait. Each then makes the calls that
 * its benchmark asks for, one fork after the other, while the rest are stopped.
 */
final class ColdHeat {
  private final List<Lane> lanes;
  private final double patience;
  private final DoubleSupplier left;

  ColdHeat(List<? extends Fork> forks, Pace pace, LongSupplier nanoseconds) {
    lanes = forks.stream().map(Lane::new).toList();
    patience = Pace.seconds(pace.patience());
    long start = nanoseconds.getAsLong();
    left = () -> Pace.seconds(pace.limit().minusNanos(nanoseconds.getAsLong() - start));
  }

  List<Run> run() throws InterruptedException {
    List<Optional<Greeting>> greetings = new ArrayList<>();
    for (Lane lane : lanes) {
      greetings.add(lane.greet(patience, left.getAsDouble()));
    }
    lanes.forEach(Lane::pause);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      int warmUp = greetings.get(i).map(Greeting::warmUpShots).orElse(0);
      shoot(lanes.get(i), warmUp + greetings.get(i).map(Greeting::measuredShots).orElse(0));
      runs.add(lanes.get(i).run(warmUp, () -> true));
    }
    return runs;
  }

  /** The fork ends with its last shot. That is awaited, so that it cannot disturb the next. */
  private void shoot(Lane lane, int shots) throws InterruptedException {
    for (int shot = 0; shot < shots && lane.isIn(); shot++) {
      lane.turn(shot, patience, left.getAsDouble()).ifPresent(lane.turns::add);
    }
    if (lane.isIn()) {
      lane.finish(patience);
    }
  }
}
