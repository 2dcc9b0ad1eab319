package org.trihybrid;

import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds the {@link Solver}s on the class or module path. The baselines {@code mrt}, {@code zf} and
 * {@code rzf} are always there. The kit's own algorithms are the constants of {@link Method}.
 */
public final class Solvers {
  private Solvers() {}

  /**
   * {@return a new instance of every solver, by name}
   *
   * @throws SolverException if one cannot be loaded, or its name is not allowed or is taken
   */
  public static List<Solver> all() {
    Map<String, Solver> found = new TreeMap<>();
    try {
      // A host such as MATLAB may give its threads a loader that does not see this library.
      ServiceLoader.load(Solver.class, Solver.class.getClassLoader())
          .forEach(each -> add(each, found));
      ServiceLoader.load(Solver.class).forEach(each -> add(each, found));
    } catch (ServiceConfigurationError | LinkageError fault) {
      String cause = fault.getCause() == null ? "" : ": " + fault.getCause();
      throw new SolverException(
          "a solver on the class path cannot be loaded: " + fault.getMessage() + cause, fault);
    }
    return List.copyOf(found.values());
  }

  /**
   * {@return the solver of that name}
   *
   * @param name what its {@link Solver#name} gives
   * @throws IllegalArgumentException if there is none
   * @throws SolverException as {@link #all} does
   */
  public static Solver named(String name) {
    List<Solver> all = all();
    return all.stream()
        .filter(solver -> solver.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Require.refusal(
                    "there is no solver '%s'; the class path has %s",
                    name, String.join(", ", all.stream().map(Solver::name).toList())));
  }

  private static void add(Solver solver, Map<String, Solver> found) {
    String name = SolverSearch.guarded(solver.getClass().getName(), solver::name);
    Solver twin = found.putIfAbsent(name, solver);
    String fault = null;
    if (!name.matches("[a-z][a-z0-9-]*")) {
      fault = "is not a lower-case letter followed by such letters, digits and hyphens";
    } else if (twin != null && twin.getClass() != solver.getClass()) {
      fault = "is also that of " + twin.getClass().getName();
    } else if (name.matches("default|paper")
        || Stream.of(Method.values())
            .anyMatch(method -> name.matches("(?i)" + method + "(-\\d+)?"))) {
      fault = "has a meaning in the kit";
    }
    if (fault != null) {
      throw new SolverException(
          "the name '%s' of solver %s %s; rename it"
              .formatted(name, solver.getClass().getName(), fault),
          null);
    }
  }
}
