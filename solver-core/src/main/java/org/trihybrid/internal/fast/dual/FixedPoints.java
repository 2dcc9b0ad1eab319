package org.trihybrid.internal.fast.dual;

import org.apache.commons.rng.UniformRandomProvider;
import org.trihybrid.Architecture;
import org.trihybrid.internal.model.Matrices;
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

  /** Assumed of ideal shifters, which keeps the digital gain near 1,000 at most. */
  private static final double IDEAL_PHASE_NOISE = 1e-6;

  private static final int MAX_RESCHEDULES = 4;

  private final Problem problem;
  private final LinearAlgebra algebra;
  private final boolean hybrid;
  private final Uplink uplink;
  private final AnalogStage stage;
  private final PowerClimb climb;
  private final Scheduler scheduler;
  private final Downlink downlink;
  private final Matrix mixer;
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
    hybrid = problem.wiring().architecture() != Architecture.FD;
    uplink = new Uplink(algebra, problem);
    stage = new AnalogStage(algebra, problem, uplink, phaseNoise);
    climb = new PowerClimb(problem, stage);
    scheduler = new Scheduler(problem, uplink);
    downlink = new Downlink(algebra, users);
    mixer = algebra.create(users, users);
    digital = algebra.create(problem.wiring().chains(), users);
    beams = algebra.create(problem.ports(), users);
  }

  /** Takes the selected rows of a channel. */
  public void load(Whitened channel, int[] selection) {
    channel.select(selection, stage.channel);
  }

  /**
   * Finds the fully digital powers, which no analog stage can beat, and returns their objective.
   */
  public double solveDigital(double[] powers) {
    algebra.multiplyAdjointLeft(stage.channel, stage.channel, uplink.gram);
    scheduler.share(problem.bestPower(Matrices.squaredNorm(stage.channel) / powers.length), powers);
    return scheduler.choose(powers);
  }

  /** Returns the scheduler, whose last choice was this solver's. */
  public Scheduler scheduler() {
    return scheduler;
  }

  /** Starts each chain on its own user's phases, slightly turned so that equal users can part. */
  public void matchPhases(UniformRandomProvider random) {
    for (int at = 0; at < stage.variables(); at++) {
      double re = stage.channel.real(stage.port(at), stage.chain(at));
      double im = stage.channel.imag(stage.port(at), stage.chain(at));
      double turn = 0.1 * (random.nextDouble() - 0.5);
      if (re * re + im * im < Double.MIN_NORMAL) {
        setPhase(stage.port(at), stage.chain(at), random.nextDouble() - 0.5, 10 * turn);
      } else {
        setPhase(stage.port(at), stage.chain(at), re - turn * im, im + turn * re);
      }
    }
  }

  /** Starts each chain on the phases of a random mixture of the users' channels. */
  public void mixPhases(UniformRandomProvider random) {
    for (int i = 0; i < problem.users(); i++) {
      for (int j = 0; j < problem.users(); j++) {
        mixer.set(i, j, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
      }
    }
    algebra.multiply(stage.channel, mixer, beams);
    for (int at = 0; at < stage.variables(); at++) {
      int port = stage.port(at);
      int chain = stage.chain(at);
      setPhase(port, chain, beams.real(port, chain), beams.imag(port, chain));
    }
  }

  /** Starts one phase shifter at the phase of {@code re + j im}. */
  public void setPhase(int port, int chain, double re, double im) {
    Matrices.setPhase(stage.origin, port, chain, re, im);
  }

  /** Improves the phases, and the powers in place, and returns the objective. */
  public double solve(double[] powers) {
    history.clear();
    if (!hybrid) {
      algebra.multiplyAdjointLeft(stage.channel, stage.channel, uplink.gram);
    }
    double value = 0;
    for (int round = 0; round < MAX_RESCHEDULES; round++) {
      double climbed = climb.climb(hybrid ? stage : uplink, powers, TOLERANCE, history);
      value = scheduler.choose(powers);
      history.add(value);
      if (!hybrid || value <= climbed * (1 + 100 * TOLERANCE)) {
        break;
      }
      Matrices.scale(stage.analog, 1, stage.origin);
    }
    iterations += history.size();
    return value;
  }

  /** Improves only the powers, in place, behind the phases as set, and returns the objective. */
  public double solveHeld(double[] powers) {
    Matrices.scale(stage.origin, 1, stage.analog);
    stage.project();
    history.clear();
    climb.climb(uplink, powers, TOLERANCE, history);
    history.add(scheduler.choose(powers));
    iterations += history.size();
    return history.last();
  }

  /** Returns the downlink precoder of the last solve, which had this selection and these powers. */
  public Precoder precoder(int[] selection, double[] powers) {
    uplink.setPowers(powers);
    uplink.invert();
    Matrices.scaleRows(uplink.errors, 1, uplink.amplitudes, mixer);
    algebra.multiply(hybrid ? stage.combiner : stage.channel, mixer, digital);
    if (hybrid) {
      algebra.multiply(stage.analog, digital, beams);
    }
    downlink.allocate(stage.channel, hybrid ? beams : digital, powers, digital);
    return new Precoder(
        selection.clone(),
        hybrid ? Matrices.freeze(stage.analog, 1) : Matrices.frozenIdentity(problem.ports()),
        Matrices.freeze(digital, 1));
  }

  /** Returns the objective after each iteration of the last solve. */
  public double[] history() {
    return history.toArray();
  }

  /** Returns whether the last solve met its tolerance. */
  public boolean converged() {
    return climb.converged();
  }

  /** Returns the iterations since this was last called. */
  public long takeIterations() {
    long taken = iterations + scheduler.takeIterations();
    iterations = 0;
    return taken;
  }
}
