package org.trihybrid;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.trihybrid.internal.model.Demands;
import org.trihybrid.internal.model.Parallel;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.Backends;

/**
 * Makes designs with fixed settings. Reuse one for many channels: it keeps its working memory.
 *
 * <pre>{@code
 * Channel channel = ChannelModel.salehValenzuela(Layout.line(80, 0.1), 4, 4).channel(1, 0);
 * Designer designer = Designer.builder().objective(Objective.EE).ports(8).build();
 * Design design = designer.design(channel);
 * double efficiency = design.performance().energyEfficiency();
 * }</pre>
 *
 * <p>A design depends on the settings and the channel alone, bit for bit, at any thread count. If
 * the calling thread is interrupted, a running design ends with {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Designer {
  private final Settings settings;
  private final AtomicReference<@Nullable Plan> lastPlan = new AtomicReference<>();

  private Designer(Settings settings) {
    this.settings = settings;
  }

  /** {@return a builder that holds the default settings} */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Designs for one channel, sharing its candidates among the threads.
   *
   * @param channel the channel at every candidate point
   * @return the design
   */
  public Design design(Channel channel) {
    return design(channel, Progress.NONE);
  }

  /**
   * Designs for one channel, and reports the search's steps.
   *
   * @param channel the channel at every candidate point
   * @param progress hears of each step
   * @return the design
   */
  public Design design(Channel channel, Progress progress) {
    return plan(Size.of(channel)).design(channel, settings.threads(), progress);
  }

  /**
   * Designs for each channel, sharing the channels among the threads, and reports each one.
   *
   * @param channels the channels, which may differ in size
   * @param progress hears of each step
   * @return the designs, in the channels' order
   */
  public List<Design> designAll(List<Channel> channels, Progress progress) {
    int count = channels.size();
    Design[] designs = new Design[count];
    int threadsEach = Math.max(1, settings.threads() / Math.max(1, count));
    long[] done = {0};
    Parallel.forEach(
        count,
        settings.threads(),
        index -> {
          Channel channel = channels.get(index);
          Design design = plan(Size.of(channel)).design(channel, threadsEach, Progress.NONE);
          synchronized (done) {
            designs[index] = design;
            progress.report(++done[0], count);
          }
        });
    return List.of(designs);
  }

  /**
   * Keeps a part of an earlier design, and designs the rest for a channel.
   *
   * @param channel the channel at every candidate point
   * @param earlier a precoder of this hardware, such as a {@link Design#solution}
   * @param kept its part that stays
   * @return the design
   */
  public Design redesign(Channel channel, Solution earlier, Kept kept) {
    return plan(Size.of(channel)).redesign(channel, earlier.precoder, Objects.requireNonNull(kept));
  }

  /**
   * Checks, without solving, that the settings suit channels of this size.
   *
   * @param points the number of candidate points
   * @param users the number of users
   * @throws IllegalArgumentException with the cause, if they do not
   */
  public void check(int points, int users) {
    check(points, users, 1, 1);
  }

  /**
   * Checks that the settings suit channels with subcarriers, and with antennas at each user.
   *
   * @param points the number of candidate points
   * @param users the number of users
   * @param subcarriers the number of subcarriers
   * @param antennas the number of each user's antennas
   * @throws IllegalArgumentException with the cause, if the settings do not suit them
   */
  public void check(int points, int users, int subcarriers, int antennas) {
    features(points, users, subcarriers, antennas);
  }

  /**
   * Does what {@code check} does, and tells what the method must solve beyond the paper's problem.
   *
   * @param points the number of candidate points
   * @param users the number of users
   * @param subcarriers the number of subcarriers
   * @param antennas the number of each user's antennas
   * @return the features of the simplest equal problem
   */
  public Set<Feature> features(int points, int users, int subcarriers, int antennas) {
    return plan(new Size(points, users, subcarriers, antennas)).features();
  }

  /**
   * Scores any precoder on a channel. Its shapes must fit; broken constraints are reported.
   *
   * @param channel the channel at every candidate point
   * @param selection each port's point, from 0
   * @param analog F_RF, ports x RF chains
   * @param digital F_BB, RF chains x users
   * @return its scores
   */
  public Performance evaluate(
      Channel channel, int[] selection, ComplexMatrix analog, ComplexMatrix digital) {
    return evaluateSubcarriers(channel, selection, analog, List.of(digital));
  }

  /**
   * Scores a precoder that has a digital part for each subcarrier.
   *
   * @param channel the channel at every candidate point
   * @param selection each port's point, from 0
   * @param analog F_RF, ports x RF chains
   * @param digitals each subcarrier's F_BB, RF chains x (users x streams)
   * @return its scores
   */
  public Performance evaluateSubcarriers(
      Channel channel, int[] selection, ComplexMatrix analog, List<ComplexMatrix> digitals) {
    return evaluate(channel, Solution.ofSubcarriers(selection, analog, digitals));
  }

  /**
   * Scores a precoder of any kind, such as one with a metasurface or with delays.
   *
   * @param channel the channel at every candidate point
   * @param solution the precoder, which may be a {@link Design#solution}
   * @return its scores
   */
  public Performance evaluate(Channel channel, Solution solution) {
    return plan(Size.of(channel)).evaluate(channel, solution.precoder);
  }

  private Plan plan(Size size) {
    Plan plan = lastPlan.get();
    if (plan == null || !plan.serves(size)) {
      plan = new Plan(settings, size);
      lastPlan.set(plan);
    }
    return plan;
  }

  /** Collects a designer's settings. Each method names its default. */
  public static final class Builder extends StudyOptions {
    private Objective objective = Objective.SE;
    private Demands.Aim aim = Demands.Aim.SUM;
    private Architecture architecture = Architecture.FC;
    private ArrayType array = ArrayType.RCRAA;
    private Method method = Method.FAST;
    private @Nullable Solver solver;
    private int effort = 5;
    private long seed = 1;
    private @Nullable Layout layout;
    private double minDistance = 0.5;
    private int ports = 8;
    private int chains;
    private int streams = 1;
    private int phaseBits;
    private List<Double> minRates = List.of();
    private @Nullable Metasurface metasurface;
    private @Nullable DelayLines delays;
    private List<Double> portPowers = List.of();
    private List<Integer> portGroups = List.of();
    private List<Double> weights = List.of();
    private double maxPower = 1;
    private List<Double> noisePowers = List.of(0.01);
    private PowerModel powerModel = PowerModel.paper();
    private Supplier<Backend> backend = () -> Backends.named("builtin");
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder() {}

    @Override
    Builder builder() {
      return this;
    }

    /**
     * Sets what to maximise. The default is spectral efficiency.
     *
     * @param value spectral or energy efficiency
     * @return this builder
     */
    public Builder objective(Objective value) {
      objective = Objects.requireNonNull(value);
      aim = Demands.Aim.SUM;
      return this;
    }

    /**
     * Maximises the least rate, in the place of an {@link Objective}. With weights it is the least
     * ratio of a user's rate to its weight, so a heavier user gets more.
     *
     * @return this builder
     */
    public Builder maximiseLeastRate() {
      objective = Objective.SE;
      aim = Demands.Aim.MAX_MIN;
      return this;
    }

    /**
     * Finds the least transmit power that meets the {@link #minRates}, in the place of an {@link
     * Objective}. A design's objective is then minus that power, so that more is still better.
     *
     * @return this builder
     */
    public Builder minimisePower() {
      objective = Objective.SE;
      aim = Demands.Aim.LEAST_POWER;
      return this;
    }

    /**
     * Sets minimum rates. By default there are none. A design that misses one is an {@link
     * Performance#outage}.
     *
     * @param rates in bit/s/Hz, one for all users or one for each
     * @return this builder
     */
    public Builder minRates(double... rates) {
      minRates = Require.each("a minimum rate", rates, 1e-6, 1e4, "1e-6 to 1e4 bit/s/Hz");
      return this;
    }

    /**
     * Sets how the RF chains reach the ports. The default is fully connected.
     *
     * @param value fully connected, partially connected or fully digital
     * @return this builder
     */
    public Builder architecture(Architecture value) {
      architecture = Objects.requireNonNull(value);
      return this;
    }

    /**
     * Sets whether each port's point is chosen or fixed. By default it is chosen.
     *
     * @param value chosen or fixed points
     * @return this builder
     */
    public Builder array(ArrayType value) {
      array = Objects.requireNonNull(value);
      metasurface = null;
      return this;
    }

    /**
     * Makes the points the elements of a metasurface, in the place of an {@link ArrayType}.
     *
     * @param value its guides and its elements' states
     * @return this builder
     */
    public Builder metasurface(Metasurface value) {
      metasurface = Objects.requireNonNull(value);
      array = ArrayType.FPA;
      return this;
    }

    /**
     * Puts true-time delays before the phase shifters. By default there are none, and {@link
     * Architecture#FD} needs none.
     *
     * @param value the lines, and the band of the channels, which must have subcarriers
     * @return this builder
     */
    public Builder delays(DelayLines value) {
      delays = Objects.requireNonNull(value);
      return this;
    }

    /**
     * Sets the algorithm. The default is {@link Method#FAST}.
     *
     * @param value one of the kit's own
     * @return this builder
     */
    public Builder method(Method value) {
      method = Objects.requireNonNull(value);
      solver = null;
      return this;
    }

    /**
     * Sets a solver in the place of a {@link Method}: your own, or one from {@link Solvers}. A
     * design then throws {@link SolverException} if the solver fails or breaks a constraint.
     *
     * @param value the solver, which several threads may call at once
     * @return this builder
     */
    public Builder solver(Solver value) {
      solver = Objects.requireNonNull(value);
      method = Method.FAST;
      return this;
    }

    /**
     * Sets how long the fast method searches. The default is 5. Each step up about doubles the
     * time, and never gives a worse design.
     *
     * @param level from 0, which is one descent, to 20
     * @return this builder
     */
    public Builder effort(int level) {
      effort = Require.between("effort", level, 0, 20);
      return this;
    }

    /**
     * Fixes the fast method's random choices. The default seed is 1.
     *
     * @param value any number
     * @return this builder
     */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /**
     * Sets where the channel's points lie. The default is a line, 0.1 wavelength apart.
     *
     * @param value as many points as the channels have
     * @return this builder
     */
    public Builder layout(Layout value) {
      layout = Objects.requireNonNull(value);
      return this;
    }

    /**
     * Sets the least distance between two ports' points. The default is half a wavelength.
     *
     * @param wavelengths the distance, in wavelengths
     * @return this builder
     */
    public Builder minDistance(double wavelengths) {
      minDistance = Require.nonNegative("the least distance", wavelengths);
      return this;
    }

    /**
     * Limits each phase shifter to {@code 2^bits} even steps from 0. By default they are
     * continuous. {@link Architecture#FD} has none to limit.
     *
     * @param bits from 1 to 8
     * @return this builder
     */
    public Builder phaseBits(int bits) {
      phaseBits = Require.between("phase bits", bits, 1, 8);
      return this;
    }

    /**
     * Sets each user's weight on its rate in the objective. By default all are 1.
     *
     * @param values one for each user; some may be 0, but not all
     * @return this builder
     */
    public Builder weights(double... values) {
      List<Double> given = Require.each("a weight", values, 1e-50, 1e50, "1e-50 to 1e50");
      Require.that(Arrays.stream(values).sum() > 0, "at least one weight must be above 0");
      weights = given;
      return this;
    }

    /**
     * Sets the number of antenna ports, N_T. The default is 8.
     *
     * @param count from 1 to 4096
     * @return this builder
     */
    public Builder ports(int count) {
      ports = Require.between("ports", count, 1, Size.MAX_PORTS);
      return this;
    }

    /**
     * Sets the number of RF chains, N_RF. The default is one a stream. With fewer, not all streams
     * are served at once. {@link Architecture#FD} has one a port, whatever this is.
     *
     * @param count from 1 to the number of ports
     * @return this builder
     */
    public Builder chains(int count) {
      chains = Require.between("chains", count, 1, Size.MAX_PORTS);
      return this;
    }

    /**
     * Sets the number of each user's streams. The default is 1.
     *
     * @param count from 1 to the number of a user's antennas
     * @return this builder
     */
    public Builder streams(int count) {
      streams = Require.between("streams", count, 1, Size.MAX_ANTENNAS);
      return this;
    }

    /**
     * Sets a limit on each port's power, beside that on the total. By default there is none.
     *
     * @param watts the power, in watts
     * @return this builder
     */
    public Builder portPower(double watts) {
      return portPowers(watts);
    }

    /**
     * Sets limits that differ among the ports, or among their {@link #portGroups}.
     *
     * @param watts one for all, or one for each
     * @return this builder
     */
    public Builder portPowers(double... watts) {
      portPowers = Require.powers("a port's power", watts);
      return this;
    }

    /**
     * Lets each limit on the ports' power hold for the sum over a group. By default each port is
     * one.
     *
     * @param sizes the ports of each group, in order; they must add up to all ports
     * @return this builder
     */
    public Builder portGroups(int... sizes) {
      portGroups =
          Arrays.stream(sizes)
              .mapToObj(size -> Require.between("a group's ports", size, 1, Size.MAX_PORTS))
              .toList();
      return this;
    }

    /**
     * Sets the limit on transmit power, P_max. The default is 1 W.
     *
     * @param watts the power, in watts
     * @return this builder
     */
    public Builder maxPower(double watts) {
      maxPower = Require.power("the maximum power", watts);
      return this;
    }

    /**
     * Sets each user's noise power, sigma squared. The default is 0.01 W.
     *
     * @param watts the power, in watts
     * @return this builder
     */
    public Builder noisePower(double watts) {
      return noisePowers(watts);
    }

    /**
     * Sets noise powers that differ among the users.
     *
     * @param watts one for all users, or one for each
     * @return this builder
     */
    public Builder noisePowers(double... watts) {
      noisePowers = Require.powers("the noise power", watts);
      return this;
    }

    /**
     * Sets what the hardware draws. The default is the paper's figures.
     *
     * @param value the figures
     * @return this builder
     */
    public Builder powerModel(PowerModel value) {
      powerModel = Objects.requireNonNull(value);
      return this;
    }

    /**
     * Sets the linear-algebra backend. The default is {@code builtin}.
     *
     * @param name its name in {@link Backends}
     * @return this builder
     */
    public Builder backend(String name) {
      Objects.requireNonNull(name);
      backend = () -> Backends.named(name);
      return this;
    }

    /**
     * Sets a backend that {@link Backends} need not know, in the place of a named one.
     *
     * @param value the backend
     * @return this builder
     */
    public Builder customBackend(Backend value) {
      Objects.requireNonNull(value);
      backend = () -> value;
      return this;
    }

    /**
     * Sets the most threads that one call uses. The default is one a core.
     *
     * @param count from 1 to 4096
     * @return this builder
     */
    public Builder threads(int count) {
      threads = Require.between("threads", count, 1, 4096);
      return this;
    }

    /**
     * {@return the designer}
     *
     * @throws IllegalArgumentException if the settings contradict each other
     * @throws org.trihybrid.linalg.BackendUnavailableException if the backend cannot run here
     */
    public Designer build() {
      return new Designer(
          new Settings(
              objective,
              aim,
              architecture,
              array,
              metasurface,
              delays,
              method,
              solver,
              effort,
              seed,
              layout,
              minDistance,
              ports,
              chains,
              streams,
              phaseBits,
              weights,
              minRates,
              maxPower,
              portPowers,
              portGroups,
              new Noises(noisePowers),
              powerModel,
              backend.get(),
              threads,
              schedule(),
              proof(),
              study()));
    }
  }
}
