package org.trihybrid.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.trihybrid.ComplexMatrix;
import org.trihybrid.PowerModel;
import org.trihybrid.internal.general.DesignWorkspace;
import org.trihybrid.internal.general.Network;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Surface;

/** A dynamic metasurface antenna, whose guides any other network feeds. */
record SurfaceNetwork(Network feed, Surface surface) implements Network {
  @Override
  public double circuitPower(PowerModel model) {
    return feed.circuitPower(model);
  }

  @Override
  public List<String> faults(Precoder precoder) {
    List<String> faults = new ArrayList<>(feed.faults(precoder));
    ComplexMatrix weights = Objects.requireNonNull(precoder.elementWeights());
    PhaseGrid grid = new PhaseGrid(surface.bits());
    for (int at = 0; at < weights.rows() * weights.columns(); at++) {
      int port = at / weights.columns();
      int element = at % weights.columns();
      // This is u of w = j (1 + u) / 2.
      double re = 2 * weights.imag(port, element) - 1;
      double im = -2 * weights.real(port, element);
      int level = grid.nearest(re, im);
      boolean off = Math.abs(Math.hypot(re, im) - 1) > WiredNetwork.TOLERANCE;
      if (off
          || (surface.bits() > 0
              && Math.hypot(re - grid.cos(level), im - grid.sin(level)) > WiredNetwork.TOLERANCE)) {
        faults.add(
            String.format(
                Locale.ROOT,
                "the weight of element %d of port %d (counted from 0) is %s",
                element,
                port,
                off
                    ? "off the circle (j + exp(j phi)) / 2"
                    : "none of the " + grid.levels() + " states"));
        break;
      }
    }
    return faults;
  }

  @Override
  public boolean spans(int beams) {
    return feed.spans(beams);
  }

  /**
   * A kick changes only a few guides, and elements with few states have many more optima. Beyond
   * three bits, each quarters what rounding loses.
   */
  @Override
  public double kicks() {
    return feed.kicks()
        * (surface.bits() == 0 ? 2 : 4.0 / (1 << (2 * Math.max(0, surface.bits() - 3))));
  }

  @Override
  public Stage open(DesignWorkspace bench) {
    return new SurfaceStage(bench, feed.open(bench), new Elements(bench, surface));
  }
}
