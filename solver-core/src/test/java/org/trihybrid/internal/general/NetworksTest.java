package org.trihybrid.internal.general;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Group;
import net.jqwik.api.Property;
import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.Surface;

/** Holds each network to the contract. */
class NetworksTest {
  @Group
  class Digital extends NetworkContract {
    Digital() {
      super(Architecture.FD, 0);
    }

    @Property(tries = 20, seed = "6")
    void aPortMovesToThePointThatAddsTheMost(@ForAll long seed) {
      DesignWorkspace bench = started(seed);
      int[] start = bench.points.clone();
      PortMoves moves = bench.own.moves();
      int best = start[2];
      double most = bench.merit * (1 + 1e-3 / start.length);
      for (int point = start.length; point < bench.problem.points(); point++) {
        bench.place(2, point);
        best = bench.appraise() > most ? point : best;
        most = Math.max(most, bench.appraise());
      }
      bench.place(2, start[2]);

      moves.begin(2);
      moves.pass();

      assertThat(bench.points[2]).isEqualTo(best);
    }
  }

  @Group
  class Full extends NetworkContract {
    Full() {
      super(Architecture.FC, 0);
    }
  }

  @Group
  class Subarrays extends NetworkContract {
    Subarrays() {
      super(Architecture.PC, 0);
    }
  }

  @Group
  class FullWithTwoBits extends NetworkContract {
    FullWithTwoBits() {
      super(Architecture.FC, 2);
    }
  }

  @Group
  class SubarraysWithThreeBits extends NetworkContract {
    SubarraysWithThreeBits() {
      super(Architecture.PC, 3);
    }
  }

  @Group
  class FullDelays extends NetworkContract {
    FullDelays() {
      super(Architecture.FC, 0);
    }

    @Override
    Delays delays(int subcarriers) {
      return twoLines(0, subcarriers);
    }
  }

  @Group
  class SubarrayDelays extends NetworkContract {
    SubarrayDelays() {
      super(Architecture.PC, 0);
    }

    @Override
    Delays delays(int subcarriers) {
      return twoLines(0, subcarriers);
    }
  }

  @Group
  class DelaysBehindTwoBits extends NetworkContract {
    DelaysBehindTwoBits() {
      super(Architecture.FC, 2);
    }

    @Override
    Delays delays(int subcarriers) {
      return twoLines(0, subcarriers);
    }
  }

  @Group
  class DelaysWithThreeBits extends NetworkContract {
    DelaysWithThreeBits() {
      super(Architecture.FC, 0);
    }

    @Override
    Delays delays(int subcarriers) {
      return twoLines(3, subcarriers);
    }
  }

  @Group
  class DigitalSurface extends NetworkContract {
    DigitalSurface() {
      super(Architecture.FD, 0);
    }

    @Override
    Surface surface() {
      return passive(0);
    }
  }

  @Group
  class SubarraySurface extends NetworkContract {
    SubarraySurface() {
      super(Architecture.PC, 0);
    }

    @Override
    Surface surface() {
      return passive(0);
    }
  }

  @Group
  class FullSurfaceWithTwoBits extends NetworkContract {
    FullSurfaceWithTwoBits() {
      super(Architecture.FC, 0);
    }

    @Override
    Surface surface() {
      return passive(2);
    }
  }

  @Group
  class SurfaceBehindDelays extends NetworkContract {
    SurfaceBehindDelays() {
      super(Architecture.FC, 0);
    }

    @Override
    Delays delays(int subcarriers) {
      return twoLines(0, subcarriers);
    }

    @Override
    Surface surface() {
      return passive(0);
    }
  }

  @Group
  class SurfaceBehindDelaysAndFewBits extends NetworkContract {
    SurfaceBehindDelaysAndFewBits() {
      super(Architecture.PC, 3);
    }

    @Override
    Delays delays(int subcarriers) {
      return twoLines(2, subcarriers);
    }

    @Override
    Surface surface() {
      return passive(0);
    }
  }
}
