package org.trihybrid.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Wiring;

/** Phase shifters behind true-time delays, fully or partially connected. */
final class DelayNetwork extends PhaseNetwork {
  private final Delays delays;

  DelayNetwork(Wiring wiring, Delays delays) {
    super(wiring);
    this.delays = delays;
  }

  @Override
  public List<String> faults(Precoder precoder) {
    List<String> faults = new ArrayList<>(super.faults(precoder));
    for (int at = 0; at < delays.lines() * wiring.chains(); at++) {
      double delay = precoder.delays()[at / wiring.chains()][at % wiring.chains()];
      if (Math.abs(delay - delays.nearest(delay)) > TOLERANCE * delays.longest()) {
        faults.add(
            String.format(
                Locale.ROOT,
                "the delay of line %d of RF chain %d (counted from 0) is %.7g ps, %s %.7g ps",
                at / wiring.chains(),
                at % wiring.chains(),
                1e12 * delay,
                delays.bits() == 0
                    ? "outside the range from 0 to"
                    : "none of the " + (1 << delays.bits()) + " even steps from 0 to below",
                1e12 * delays.longest()));
        break;
      }
    }
    return faults;
  }

  @Override
  public boolean spans(int beams) {
    return false;
  }

  /** Kicks should win back what rounding loses, which grows with the square of a step's tilt. */
  @Override
  public double kicks() {
    double tilt = delays.step() * delays.bandwidth();
    return delays.bits() == 0 ? 1 : Math.min(1, 0.5 * tilt * tilt);
  }

  @Override
  public PhaseStage open(DesignWorkspace bench) {
    return new DelayStage(bench, wiring, delays);
  }
}
