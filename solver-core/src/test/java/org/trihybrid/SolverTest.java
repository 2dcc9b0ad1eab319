package org.trihybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolverTest {
  private static final Channel CHANNEL = Samples.channel(3, 80, 4);

  private record Custom(BiFunction<DesignProblem, Channel, Solution> body) implements Solver {
    @Override
    public String name() {
      return "mine";
    }

    @Override
    public Optional<String> refusal(DesignProblem problem) {
      return problem.objective() == Objective.EE ? Optional.of("it has no ee") : Optional.empty();
    }

    @Override
    public Solution solve(DesignProblem problem, Channel channel) {
      return body.apply(problem, channel);
    }
  }

  @Test
  void theKitScoresWhatASolverReturns() {
    Design fast = Designer.builder().build().design(CHANNEL);
    Design mine =
        design(
            (problem, channel) ->
                Solution.of(fast.selection(), fast.analog(), fast.digital())
                    .afterIterations(7, false));
    assertThat(mine.performance().sinr()).isEqualTo(fast.performance().sinr());
    assertThat(mine.upperBound()).isEqualTo(fast.upperBound());
    assertThat(mine.history()).containsExactly(fast.performance().objective());
    assertThat(mine.iterations()).isEqualTo(7);
    assertThat(mine.converged()).isFalse();
  }

  @Test
  void whatASolverIsToldLeadsToAValidDesign() {
    Designer.Builder settings = Designer.builder().ports(2).minDistance(0.75).seed(9);
    Solver closest =
        new Custom(
            (problem, channel) -> {
              assertThat(List.of(problem.seed(), problem.streams(), problem.array()))
                  .isEqualTo(List.of(9L, 1, ArrayType.RCRAA));
              assertThat(problem.features()).isEmpty();
              assertThat(DoubleStream.of(problem.minRates()).sum()).isZero();
              int next =
                  IntStream.range(0, 80).filter(p -> !problem.tooClose(0, p)).min().orElse(0);
              ComplexMatrix ones = ComplexMatrix.of(new double[][] {{1}, {1}}, new double[2][1]);
              return Solution.of(
                  new int[] {0, next}, ones, ComplexMatrix.of(new double[1][1], new double[1][1]));
            });
    assertThat(settings.solver(closest).build().design(Samples.users(CHANNEL, 0)).selection())
        .containsExactly(0, 8);
  }

  @Test
  void anUnknownNameListsTheSolvers() {
    assertThatThrownBy(() -> Solvers.named("ZF")).hasMessageContainingAll("'ZF'", "mrt, rzf, zf");
  }

  @Test
  void aDesignThatBreaksAConstraintIsNeverScored() {
    Design strong = Designer.builder().maxPower(1.01).build().design(CHANNEL);
    int[] points = strong.selection();
    assertFault(Solution.of(points, strong.analog(), strong.digital()), "above the limit of 1");
    assertFault(Solution.of(new int[8], strong.analog(), strong.digital()), "too close");
    assertFault(Solution.of(points, strong.digital(), strong.digital()), "must be 8 x 4");
    points[0] = 80;
    assertFault(Solution.of(points, strong.analog(), strong.digital()), "from 0 to 79");
    assertFault(null, "returned null");
  }

  @Test
  void whatASolverThrowsIsItsFault() {
    for (Throwable thrown :
        List.of(
            new IllegalArgumentException("bad"),
            new NoClassDefFoundError("lib"),
            new AssertionError("odd"),
            new CancellationException("own"))) {
      assertThatThrownBy(() -> design((problem, channel) -> raise(thrown)))
          .isInstanceOf(SolverException.class)
          .hasMessageStartingWith("solver mine failed: " + thrown)
          .hasCauseReference(thrown);
    }
  }

  @Test
  void anInterruptIsNot() {
    assertThatThrownBy(
            () ->
                design(
                    (problem, channel) -> {
                      Thread.currentThread().interrupt();
                      throw new IllegalStateException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aRefusalComesBeforeAnySolving() {
    Designer.Builder settings =
        Designer.builder().method(Method.WMMSE).solver(new Custom(null)).objective(Objective.EE);
    assertThatThrownBy(() -> settings.build().check(80, 4))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("method mine cannot take these settings: it has no ee");
    assertThat(settings.method(Method.FAST).build().design(CHANNEL).converged()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"zf, is also that of", "fast-3, has a meaning", "=cmd, is not a lower-case"})
  void aNameThatCannotBeChosenIsRefused(String name, String cause, @TempDir Path folder)
      throws IOException {
    Named.name = name;
    assertNotLoaded(folder, Named.class.getName(), cause);
  }

  @Test
  void aMissingClassIsNamed(@TempDir Path folder) throws IOException {
    assertNotLoaded(folder, "org.example.Gone", "org.example.Gone");
  }

  public static final class Named implements Solver {
    static String name;

    @Override
    public String name() {
      return name;
    }

    @Override
    public Solution solve(DesignProblem problem, Channel channel) {
      throw new UnsupportedOperationException();
    }
  }

  private static void assertNotLoaded(Path folder, String provider, String cause)
      throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Solver.class.getName()), provider);
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader more = new URLClassLoader(new URL[] {folder.toUri().toURL()}, usual)) {
      Thread.currentThread().setContextClassLoader(more);
      assertThatThrownBy(Solvers::all)
          .isInstanceOf(SolverException.class)
          .hasMessageContaining(cause);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  private static Solution raise(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    throw (RuntimeException) thrown;
  }

  private static void assertFault(Solution solution, String cause) {
    assertThatThrownBy(() -> design((problem, channel) -> solution))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("solver mine", cause);
  }

  private static Design design(BiFunction<DesignProblem, Channel, Solution> body) {
    return Designer.builder().solver(new Custom(body)).build().design(CHANNEL);
  }
}
