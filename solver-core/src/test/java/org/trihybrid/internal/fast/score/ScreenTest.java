package org.trihybrid.internal.fast.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.trihybrid.Architecture;
import org.trihybrid.Objective;
import org.trihybrid.Samples;
import org.trihybrid.internal.kernels.Dense;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.internal.model.Wiring;

/** Single precision and packed keys must find what a plain search in double precision finds. */
class ScreenTest {
  @Property(tries = 150, seed = "1")
  void thePickIsOpenAndAlignsBestFromFaintToStrongChannels(
      @ForAll @IntRange(min = 1, max = 7) int users,
      @ForAll @IntRange(min = 36, max = 700) int points,
      @ForAll @IntRange(min = -10, max = 11) int decades,
      @ForAll long seed) {
    Problem problem = Samples.problem(Objective.SE, new Wiring(Architecture.PC, 8, users), points);
    Whitened channel =
        new Whitened(Samples.channel(seed, points, users), StrictMath.pow(10, -decades));
    SplittableRandom random = new SplittableRandom(seed);
    int[] ports = Arrays.copyOf(problem.geometry().lattice(), problem.ports());
    Screen screen = new Screen(problem, 1);
    screen.use(channel, false);
    screen.load(0, ports);
    for (int step = 0; step < 2 * ports.length; step++) {
      int port = step % ports.length;
      Dense image = Samples.randomise(new Dense(1, users), random);
      screen.setImage(0, image.re, 0, image.im, 0, 1);
      screen.align(1, false);
      int picked = screen.best(0, 0, ports[port]);
      int[] open =
          IntStream.range(0, points).filter(point -> isOpen(problem, ports, port, point)).toArray();
      if (open.length == 0) {
        assertThat(picked).isEqualTo(-1);
        continue;
      }
      assertThat(open).contains(picked);
      double most =
          IntStream.of(open)
              .mapToDouble(point -> alignment(channel, point, image))
              .max()
              .orElseThrow();
      assertThat(alignment(channel, picked, image)).isGreaterThan(0.9999 * most);
      screen.move(0, ports[port], picked);
      ports[port] = picked;
    }
  }

  private static boolean isOpen(Problem problem, int[] ports, int port, int point) {
    return point != ports[port]
        && IntStream.range(0, ports.length)
            .noneMatch(other -> other != port && problem.geometry().tooClose(point, ports[other]));
  }

  private static double alignment(Whitened channel, int point, Dense image) {
    double re = 0;
    double im = 0;
    for (int k = 0; k < image.columns(); k++) {
      re += channel.real()[k][point] * image.re[k] + channel.imag()[k][point] * image.im[k];
      im += channel.imag()[k][point] * image.re[k] - channel.real()[k][point] * image.im[k];
    }
    return re * re + im * im;
  }
}
