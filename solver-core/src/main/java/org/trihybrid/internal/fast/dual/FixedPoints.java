package org.trihybrid.internal.fast.dual;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Matrices;
import org.trihybrid.internal.model.Outcome;
import org.trihybrid.internal.model.PhaseGrid;
import org.trihybrid.internal.model.Precoder;
import org.trihybrid.internal.model.Problem;
import org.trihybrid.internal.model.Trace;
import org.trihybrid.internal.model.Whitened;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/**
 * The fast method on one selection: load it, start the phases, solve, and take the precoder. It is
 * a workspace for one thread.
 */
public final class FixedPoints {
  private static final double TOLERANCE = 2e-6;

  /** The climb of {@code fc} has a long tail, in which a hundred steps gain 0.03 %. */
  private static final double FC_TOLERANCE = 1e-5;

  /** Assumed of ideal shifters, which keeps the digital gain near 1,000 at most. */
  private static final double IDEAL_PHASE_NOISE = 1e-6;

  /** The phases climb again if other served users gain this share, at most this many times. */
  private static final double RESCHEDULE_GAIN = 2e-4;

  private static final int MAX_RESCHEDULES = 4;

  /** The width of the random turn on each phase of a start, in radians. */
  private static final double JITTER = 0.05;

  private final Problem problem;
  private final LinearAlgebra algebra;
  private final Matrix channel;
  private final Uplink uplink;

  /** The analog stage, which {@code fd} lacks. */
  private final @Nullable AnalogStage stage;

  /** The start of {@code fc}. */
  private final @Nullable PhaseStart start;

  private final double tolerance;
  private final PowerClimb climb;
  private final Scheduler scheduler;
  private final Downlink downlink;
  private final Matrix mixer;
  private final Matrix analog;
  private final Matrix digital;
  private final Matrix beams;
  private final Trace history = new Trace();
  private long iterations;

  /** Creates the workspace. */
  public FixedPoints(Problem problem, LinearAlgebra algebra) {
    this(problem, algebra, IDEAL_PHASE_NOISE);
  }

  /** Creates a workspace whose designs suit phase errors of this variance. */
  public FixedPoints(Problem problem, LinearAlgebra algebra, double phaseNoise) {
    this.problem = problem;
    this.algebra = algebra;
    int users = problem.users();
    Architecture architecture = problem.wiring().architecture();
    channel = algebra.create(problem.ports(), users);
    uplink = new Uplink(algebra, problem);
    stage =
        architecture == Architecture.FD
            ? null
            : AnalogStage.of(algebra, problem, uplink, channel, phaseNoise);
    start =
        architecture == Architecture.FC ? new PhaseStart(algebra, problem.ports(), users) : null;
    tolerance = architecture == Architecture.FC ? FC_TOLERANCE : TOLERANCE;
    climb = new PowerClimb(problem, stage == null ? uplink : stage);
    scheduler = new Scheduler(problem, uplink);
    downlink = new Downlink(algebra, users);
    mixer = algebra.create(users, users);
    analog = algebra.create(problem.ports(), users);
    digital = algebra.create(problem.wiring().chains(), users);
    beams = algebra.create(problem.ports(), users);
  }

  /** Takes the selected rows of a channel. */
  public void load(Whitened gains, int[] selection) {
    gains.select(selection, channel);
  }

  /**
   * Finds the fully digital powers, which no analog stage can beat, and returns their objective.
   */
  public double solveDigital(double[] powers) {
    algebra.multiplyAdjointLeft(channel, channel, uplink.gram);
    scheduler.share(problem.bestPower(Matrices.squaredNorm(channel) / powers.length), powers);
    return scheduler.choose(powers);
  }

  /** Returns the scheduler, whose last choice was this solver's. */
  public Scheduler scheduler() {
    return scheduler;
  }

  /** Starts each chain near its own user's phases. The powers say which users count. */
  public void matchPhases(double[] powers, UniformRandomProvider random) {
    if (start != null) {
      start.match(channel, powers, beams);
    }
    startNear(start == null ? channel : beams, random);
  }

  /** Starts each chain from the phases of a random mixture of the users' channels. */
  public void mixPhases(double[] powers, UniformRandomProvider random) {
    if (start != null) {
      start.mix(channel, powers, random, beams);
    } else {
      Matrices.randomise(random, mixer);
      algebra.multiply(channel, mixer, beams);
    }
    startNear(beams, random);
  }

  /** Takes a matrix's phases, slightly turned so that equal columns can part. */
  private void startNear(Matrix phases, UniformRandomProvider random) {
    for (int at = 0; stage != null && at < stage.variables(); at++) {
      double re = phases.real(stage.port(at), stage.chain(at));
      double im = phases.imag(stage.port(at), stage.chain(at));
      double draw = random.nextDouble() - 0.5;
      // One user's own phases are the optimum.
      double turn = problem.users() == 1 ? 0 : JITTER * draw;
      if (re * re + im * im < Double.MIN_NORMAL) {
        stage.shifters.set(at, random.nextDouble() - 0.5, draw);
      } else {
        stage.shifters.set(at, re - turn * im, im + turn * re);
      }
    }
  }

  /** One part of each entry of F_RF. */
  public interface Part {
    /** Returns it at an entry that is wired. */
    double at(int port, int chain);
  }

  /** Starts each phase shifter at the phase of {@code re + j im}. */
  public void setPhases(Part re, Part im) {
    for (int at = 0; stage != null && at < stage.variables(); at++) {
      stage.shifters.set(
          at, re.at(stage.port(at), stage.chain(at)), im.at(stage.port(at), stage.chain(at)));
    }
  }

  /** Improves the phases, and the powers in place, and returns the objective. */
  public double solve(double[] powers) {
    if (stage == null) {
      algebra.multiplyAdjointLeft(channel, channel, uplink.gram);
      return solvePowers(powers);
    }
    history.clear();
    for (int round = 0; round < MAX_RESCHEDULES; round++) {
      double climbed = climb.climb(stage, powers, tolerance, history);
      history.add(scheduler.choose(powers));
      if (history.last() <= climbed * (1 + RESCHEDULE_GAIN)) {
        break;
      }
      stage.shifters.settle();
    }
    iterations += history.size();
    return history.last();
  }

  /** Improves only the powers, in place, behind these levels, and returns the objective. */
  public double solveHeld(PhaseGrid grid, int[][] levels, double[] powers) {
    setPhases(
        (port, chain) -> grid.cos(levels[chain][port]),
        (port, chain) -> grid.sin(levels[chain][port]));
    Objects.requireNonNull(stage).project();
    return solvePowers(powers);
  }

  private double solvePowers(double[] powers) {
    history.clear();
    climb.climb(uplink, powers, TOLERANCE, history);
    history.add(scheduler.choose(powers));
    iterations += history.size();
    return history.last();
  }

  /** Returns the design of the last solve, which had this selection and these powers. */
  public Outcome outcome(int[] selection, double[] powers) {
    uplink.setPowers(powers);
    uplink.invert();
    Matrices.scaleRows(uplink.errors, 1, uplink.amplitudes, mixer);
    algebra.multiply(stage == null ? channel : stage.combiner, mixer, digital);
    if (stage != null) {
      stage.write(analog);
      algebra.multiply(analog, digital, beams);
    }
    downlink.allocate(channel, stage == null ? digital : beams, powers, digital);
    Precoder precoder =
        new Precoder(
            selection.clone(),
            stage == null ? Matrices.frozenIdentity(problem.ports()) : Matrices.freeze(analog, 1),
            Matrices.freeze(digital, 1));
    return new Outcome(precoder, history.toArray(), climb.converged());
  }

  /** Returns the iterations since this was last called. */
  public long takeIterations() {
    long taken = iterations + scheduler.takeIterations();
    iterations = 0;
    return taken;
  }
}
