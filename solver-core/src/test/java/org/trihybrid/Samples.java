package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.trihybrid.internal.model.Geometry;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Wiring;
import org.trihybrid.linalg.Matrix;

/** Channels and checks that the tests share. */
public final class Samples {
  private Samples() {}

  /** Returns the paper's problem at a size: equal users, a line of points and its powers. */
  public static Problem problem(Objective objective, Wiring wiring, int points) {
    double[] weights = new double[wiring.feeds()];
    Arrays.fill(weights, 1);
    PowerModel model = PowerModel.paper();
    Geometry line = Geometry.grid(1, points, 0.1, 0.5);
    double efficiency = model.amplifierEfficiency();
    return new Problem(
        objective, line, true, wiring, 0, weights, 1, efficiency, wiring.circuitPower(model));
  }

  public static Channel channel(long seed, int points, int users) {
    return ChannelModel.salehValenzuela(Layout.line(points, 0.1), users, 4).channel(seed, 0);
  }

  public static List<Channel> channels(int count, int points, int users) {
    return IntStream.range(0, count).mapToObj(i -> channel(1000 + i, points, users)).toList();
  }

  /** Draws each entry of a matrix from the unit square around 0, and returns the matrix. */
  public static <M extends Matrix> M randomise(M matrix, SplittableRandom random) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        matrix.set(i, j, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      }
    }
    return matrix;
  }

  /** Returns the channel with each user's column multiplied by a factor. */
  public static Channel scaled(Channel channel, IntToDoubleFunction factor) {
    double[][] re = channel.matrix().real();
    double[][] im = channel.matrix().imag();
    for (int point = 0; point < re.length; point++) {
      for (int user = 0; user < channel.users(); user++) {
        re[point][user] *= factor.applyAsDouble(user);
        im[point][user] *= factor.applyAsDouble(user);
      }
    }
    return Channel.of(re, im);
  }

  /** Returns a channel whose users all lean far towards the first one's. */
  public static Channel alike(Channel channel) {
    double[][][] parts = {channel.matrix().real(), channel.matrix().imag()};
    for (double[][] part : parts) {
      for (double[] row : part) {
        Arrays.setAll(row, user -> user == 0 ? row[0] : 0.92 * row[0] + 0.4 * row[user]);
      }
    }
    return Channel.of(parts[0], parts[1]);
  }

  /** Returns the channel whose users are these of another's. */
  public static Channel users(Channel channel, int... users) {
    double[][] re = new double[channel.points()][];
    double[][] im = new double[channel.points()][];
    Arrays.setAll(
        re, p -> Arrays.stream(users).mapToDouble(u -> channel.matrix().real(p, u)).toArray());
    Arrays.setAll(
        im, p -> Arrays.stream(users).mapToDouble(u -> channel.matrix().imag(p, u)).toArray());
    return Channel.of(re, im);
  }

  /** Channels that break a careless solver, with three users each. */
  public static List<Channel> awkward(int points) {
    Channel plain = channel(7, points, 3);
    return List.of(
        users(plain, 0, 0, 1),
        users(plain, 0, 0, 0),
        scaled(plain, user -> user == 1 ? 0 : 1),
        scaled(plain, user -> 0),
        scaled(plain, user -> StrictMath.pow(0.01, user)),
        scaled(plain, user -> 1e-9),
        scaled(plain, user -> 1e-170),
        scaled(plain, user -> 1e4),
        scaled(users(plain, 0, 0, 1), user -> 1e4));
  }

  public static double mean(Designer.Builder settings, List<Channel> channels) {
    return settings.build().designAll(channels, Progress.NONE).stream()
        .mapToDouble(design -> design.performance().objective())
        .average()
        .orElseThrow();
  }

  public static double objective(Designer.Builder settings, Channel channel) {
    return settings.build().design(channel).performance().objective();
  }

  /**
   * Returns two users' best weighted sum rate with a fully digital precoder at 20 dB, by trying
   * every split of the uplink power in the closed form of their SINRs.
   */
  public static double bestOfTwo(
      Channel channel, int[] points, double first, double second, int splits) {
    ComplexMatrix h = channel.matrix();
    double a = 0;
    double b = 0;
    double re = 0;
    double im = 0;
    for (int p : points) {
      a += 100 * (h.real(p, 0) * h.real(p, 0) + h.imag(p, 0) * h.imag(p, 0));
      b += 100 * (h.real(p, 1) * h.real(p, 1) + h.imag(p, 1) * h.imag(p, 1));
      re += 100 * (h.real(p, 0) * h.real(p, 1) + h.imag(p, 0) * h.imag(p, 1));
      im += 100 * (h.real(p, 0) * h.imag(p, 1) - h.imag(p, 0) * h.real(p, 1));
    }
    double best = 0;
    for (int split = 0; split <= splits; split++) {
      double q = (double) split / splits;
      double shared = q * (1 - q) * (re * re + im * im);
      double one = q * a - shared / (1 + (1 - q) * b);
      double two = (1 - q) * b - shared / (1 + q * a);
      best = Math.max(best, first * StrictMath.log(1 + one) + second * StrictMath.log(1 + two));
    }
    return best / StrictMath.log(2);
  }

  /** Checks the constraints of a design on a line at 0.1 wavelength, with a limit of 1 W. */
  public static void assertFeasible(Design design, Architecture architecture) {
    int[] sorted = design.selection();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      assertThat(sorted[i] - sorted[i - 1]).isGreaterThanOrEqualTo(5);
    }
    assertThat(design.performance().transmitPower()).isBetween(0.0, 1 + 1e-12);
    assertThat(design.performance().objective()).isFinite().isNotNegative();
    ComplexMatrix analog = design.analog();
    int port = 0;
    for (int chain = 0; chain < analog.columns(); chain++) {
      int end = port + (analog.rows() + analog.columns() - 1 - chain) / analog.columns();
      for (int row = 0; row < analog.rows(); row++) {
        boolean wired = architecture == Architecture.FC || (row >= port && row < end);
        assertThat(Math.hypot(analog.real(row, chain), analog.imag(row, chain)))
            .isCloseTo(wired ? 1 : 0, within(1e-12));
      }
      port = end;
    }
  }
}
