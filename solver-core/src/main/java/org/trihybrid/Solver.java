package org.trihybrid;

import java.util.Optional;
import java.util.Set;

/**
 * A method of your own. Give it to {@link Designer.Builder#solver}, or name its class in {@code
 * META-INF/services/org.trihybrid.Solver}, which makes it a {@code --method} of the commands.
 *
 * <p>A solver returns points and precoders, and the kit checks and scores them. Several threads
 * call one instance at once, so keep no state between calls. For results that repeat, draw any
 * random numbers from {@link DesignProblem#seed}.
 */
public interface Solver {
  /**
   * {@return the name that users choose it by: a lower-case letter, then such letters, digits and
   * hyphens}
   */
  String name();

  /**
   * {@return what it can take beyond the paper's problem: by default, nothing} The kit refuses a
   * problem with any other feature, and does not call the solver.
   */
  default Set<Feature> features() {
    return Set.of();
  }

  /**
   * {@return whether it can design for a {@link Metasurface}: by default it cannot} Its solutions
   * then have {@link Solution#withElementWeights element weights}.
   */
  default boolean takesMetasurfaces() {
    return false;
  }

  /**
   * {@return whether it can design for {@link DelayLines}: by default it cannot} Its solutions then
   * have {@link Solution#withDelays delays}.
   */
  default boolean takesDelays() {
    return false;
  }

  /**
   * Says why this solver cannot take a problem. The kit asks before it solves anything.
   *
   * @param problem the settings and the channels' size
   * @return a reason, such as "it has no quantised phases", or nothing if it takes the problem
   */
  default Optional<String> refusal(DesignProblem problem) {
    return Optional.empty();
  }

  /**
   * Designs for one channel. Whatever this throws reaches the caller as a {@link SolverException}.
   *
   * @param problem a problem that {@link #refusal} has accepted
   * @param channel as given and not divided by the noise; where the users' noises differ, it is
   *     scaled so that all have {@link DesignProblem#noisePower}
   * @return a design that keeps the problem's constraints to 1e-6
   */
  Solution solve(DesignProblem problem, Channel channel);
}
