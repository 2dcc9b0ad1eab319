package org.trihybrid;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.trihybrid.internal.model.Delays;
import org.trihybrid.internal.model.FirstSelection;
import org.trihybrid.internal.model.PortLimits;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Surface;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.Backend;

/**
 * What a {@link Solver} is asked: a designer's settings, checked against the size of its channels.
 * It is immutable. Powers are in watts, and indices start at 0.
 */
public final class DesignProblem {
  private final Settings settings;
  private final Problem problem;

  DesignProblem(Settings settings, Problem problem) {
    this.settings = settings;
    this.problem = problem;
  }

  /** {@return what to maximise, unless a {@link #features feature} is an objective of its own} */
  public Objective objective() {
    return problem.objective();
  }

  /** {@return what the problem has beyond the paper's} */
  public Set<Feature> features() {
    return Feature.of(problem);
  }

  /**
   * {@return the number of subcarriers, S} Each has 1 / S of the noise, and they share the power.
   */
  public int subcarriers() {
    return problem.subcarriers();
  }

  /** {@return the number of each user's streams, D} */
  public int streams() {
    return problem.links().streams();
  }

  /**
   * {@return the limit on each port's power, which is infinite if there is none} Where limits
   * differ or hold for groups, it is the largest that keeps them all, and {@link #room} tells more.
   */
  public double portPower() {
    PortLimits limits = problem.demands().portLimits();
    double least = Double.POSITIVE_INFINITY;
    for (int group = 0; group < limits.groups(); group++) {
      least = Math.min(least, limits.watts()[group] / limits.size(group));
    }
    return least;
  }

  /**
   * {@return the largest factor on these powers that keeps every limit, the total one included}
   *
   * @param portPowers what each port sends, in watts
   */
  public double room(double[] portPowers) {
    Require.that(
        portPowers.length == ports(),
        "there are %d powers for %d ports",
        portPowers.length,
        ports());
    return problem.room(portPowers);
  }

  /** {@return the most transmit power that all limits allow together} */
  public double budget() {
    return problem.budget();
  }

  /** {@return the guides' response eta of a {@link Metasurface}, ports x elements; or nothing} */
  public Optional<ComplexMatrix> guide() {
    return Optional.ofNullable(problem.wiring().surface()).map(Surface::guide);
  }

  /** {@return the {@link Metasurface#bits} of its elements, or 0} */
  public int elementBits() {
    Surface surface = problem.wiring().surface();
    return surface == null ? 0 : surface.bits();
  }

  /**
   * {@return each chain's number of {@link DelayLines}, or 0} The three methods below need some.
   */
  public int delayLines() {
    return problem.wiring().lines();
  }

  /**
   * {@return the delay line through which a chain reaches a port}
   *
   * @param port one that the chain {@link #connects}
   * @param chain a column of the analog precoder
   */
  public int line(int port, int chain) {
    delays();
    Require.that(connects(port, chain), "RF chain %d does not reach port %d", chain, port);
    return problem.wiring().line(port, chain);
  }

  /**
   * {@return a subcarrier's frequency, in hertz}
   *
   * @param subcarrier from 0
   */
  public double frequency(int subcarrier) {
    return delays().frequency(Objects.checkIndex(subcarrier, subcarriers()));
  }

  /**
   * {@return the nearest delay that a line can have} That of infinity is the longest.
   *
   * @param seconds any delay
   */
  public double nearestDelay(double seconds) {
    return delays().nearest(seconds);
  }

  private Delays delays() {
    Delays delays = problem.wiring().delays();
    if (delays == null) {
      throw new IllegalStateException("the problem has no delay lines");
    }
    return delays;
  }

  /** {@return each user's least rate, which may be 0} A design that misses one is an outage. */
  public double[] minRates() {
    return problem.demands().floors().clone();
  }

  /** {@return how the RF chains reach the ports} */
  public Architecture architecture() {
    return problem.wiring().architecture();
  }

  /**
   * {@return whether the points are chosen} A fixed array, such as a metasurface, must keep {@link
   * #firstSelection}.
   */
  public ArrayType array() {
    return problem.movable() ? ArrayType.RCRAA : ArrayType.FPA;
  }

  /** {@return the number of antenna ports, N_T} */
  public int ports() {
    return problem.ports();
  }

  /** {@return the number of RF chains, N_RF} */
  public int chains() {
    return problem.wiring().chains();
  }

  /** {@return the number of users, K} */
  public int users() {
    return problem.users();
  }

  /**
   * {@return whether this entry of the analog precoder must have modulus 1} The others are 0.
   *
   * @param port a row of the analog precoder
   * @param chain a column of it
   */
  public boolean connects(int port, int chain) {
    Objects.checkIndex(port, ports());
    Objects.checkIndex(chain, chains());
    return problem.wiring().connects(port, chain);
  }

  /**
   * {@return whether two points are too close to both have a port}
   *
   * @param point a point's index, from 0
   * @param other that of another
   */
  public boolean tooClose(int point, int other) {
    return problem
        .geometry()
        .tooClose(
            Objects.checkIndex(point, problem.points()),
            Objects.checkIndex(other, problem.points()));
  }

  /** {@return 0 for continuous phases} Otherwise each is a multiple of {@code 2 pi / 2^bits}. */
  public int phaseBits() {
    return problem.phaseBits();
  }

  /** {@return each user's weight on its rate, scaled to a mean of 1} */
  public double[] weights() {
    return problem.weights().clone();
  }

  /** {@return the limit on the transmit power, {@code |F_RF F_BB|^2}} */
  public double maxPower() {
    return problem.maxPower();
  }

  /** {@return each user's noise power} */
  public double noisePower() {
    return settings.noises().common();
  }

  /**
   * {@return what the hardware draws at a transmit power} Energy efficiency divides by it.
   *
   * @param transmitPower the radiated power, in watts
   */
  public double totalPower(double transmitPower) {
    return problem.totalPower(transmitPower);
  }

  /** {@return the seed for any random choices} */
  public long seed() {
    return settings.seed();
  }

  /** {@return the chosen backend} A solver that computes with it can be studied on each of them. */
  public Backend backend() {
    return settings.backend();
  }

  /**
   * {@return a valid point for each port, in ascending order} These are the fixed array's points
   * or, where points are chosen, the paper's first selection: the strongest of an evenly spaced
   * set.
   *
   * @param channel the channel at every candidate point
   * @throws IllegalArgumentException if the channel has another size than the problem
   */
  public int[] firstSelection(Channel channel) {
    Require.that(
        channel.points() == problem.points() && channel.users() == users(),
        "the channel must have %d points and %d users, but is %s",
        problem.points(),
        users(),
        channel);
    return FirstSelection.of(problem, new Whitened(channel, noisePower()));
  }
}
