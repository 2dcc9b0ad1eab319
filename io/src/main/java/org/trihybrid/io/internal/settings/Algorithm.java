package org.trihybrid.io.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.trihybrid.Designer;
import org.trihybrid.Method;
import org.trihybrid.Solver;
import org.trihybrid.Solvers;

/**
 * The value of {@code --method}: one of the kit's methods, or a solver.
 *
 * @param choice makes it a designer's method
 * @param chooser lets it choose only the points
 */
public record Algorithm(
    String name, Consumer<Designer.Builder> choice, Consumer<Designer.Builder> chooser) {
  /** Returns the value that stands for a solver. */
  public static Algorithm of(Solver solver) {
    return new Algorithm(
        solver.name(), builder -> builder.solver(solver), builder -> builder.pointsBy(solver));
  }

  static Algorithm parse(String text) {
    List<String> names = new ArrayList<>();
    for (Method method : Method.values()) {
      names.add(Kind.name(method));
      if (method.name().equalsIgnoreCase(text)) {
        return new Algorithm(
            Kind.name(method),
            builder -> builder.method(method),
            builder -> builder.pointsBy(method));
      }
    }
    // Only now are other people's classes loaded, so a broken one cannot stop the kit's methods.
    List<Solver> solvers = Solvers.all();
    solvers.forEach(solver -> names.add(solver.name()));
    return of(solvers.get(Kind.indexOf(text, names) - Method.values().length));
  }

  /** Tells whether this is one of the methods. */
  public boolean isAnyOf(List<Method> methods) {
    return methods.stream().map(Kind::name).anyMatch(name::equals);
  }

  @Override
  public String toString() {
    return name;
  }
}
