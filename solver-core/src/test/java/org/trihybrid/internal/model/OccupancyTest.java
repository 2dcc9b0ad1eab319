package org.trihybrid.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class OccupancyTest {
  @Property(tries = 100, seed = "1")
  void theFreePointsAreThoseThatNoPortIsTooCloseTo(
      @ForAll @IntRange(min = 1, max = 6) int rows,
      @ForAll @IntRange(min = 1, max = 140) int columns,
      @ForAll @IntRange(max = 80) int reach,
      @ForAll long seed) {
    Geometry geometry = Geometry.grid(rows, columns, 0.1, 0.1 * reach);
    Occupancy occupancy = new Occupancy(geometry);
    SplittableRandom random = new SplittableRandom(seed);
    List<Integer> ports = new ArrayList<>();
    for (int step = 0; step < 20; step++) {
      if (!ports.isEmpty() && random.nextInt(3) == 0) {
        occupancy.lift(ports.remove(random.nextInt(ports.size())));
      } else {
        ports.add(random.nextInt(geometry.points()));
        occupancy.place(ports.get(ports.size() - 1));
      }
      int[] free = new int[geometry.points()];
      int count = occupancy.freePoints(free);
      assertThat(Arrays.copyOf(free, count)).isEqualTo(free(geometry, ports));
      if (!ports.isEmpty()) {
        long[] open = occupancy.newSet();
        occupancy.openTo(ports.get(0), open);
        int[] others = free(geometry, ports.subList(1, ports.size()));
        assertThat(BitSet.valueOf(open).stream().toArray())
            .isEqualTo(Arrays.stream(others).filter(point -> point != ports.get(0)).toArray());
      }
    }
  }

  private static int[] free(Geometry geometry, List<Integer> ports) {
    return IntStream.range(0, geometry.points())
        .filter(point -> ports.stream().noneMatch(port -> geometry.tooClose(port, point)))
        .toArray();
  }
}
