package org.trihybrid.jmhtools.pairs;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trihybrid.jmhtools.results.BadInputException;
import org.trihybrid.jmhtools.text.Durations;
import picocli.CommandLine.Option;

/** The flags that say how long each fork of a pair runs. */
public final class ForkLength {
  private static final int MAX_ITERATIONS = 100_000;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "The least turns of each fork; a third are warm-up. Default: warm up until steady, then go by --window.")
  private @Nullable Integer iterations;

  @Option(
      names = "--window",
      paramLabel = "TIME",
      converter = Durations.class,
      description =
          "Watch a row's first forks this long for costs that come now and then. While none shows, the later ones get a third of it. Default: the benchmark's own measurement time, from 3s to 12s, and then 1s.")
  private @Nullable Duration window;

  /** Returns zero if the forks are to go by turns alone. */
  public Duration window() {
    return Objects.requireNonNullElse(window, iterations == null ? Window.USUAL : Duration.ZERO);
  }

  /** Returns a window's length, with the arguments of {@link Window#usual}. */
  Duration length(Window kind, Duration asked, Duration share) {
    return window == null && iterations == null ? kind.usual(asked, share) : kind.of(window());
  }

  /** Returns the flags as one text, by which a stored run can tell a change of them. */
  public String text() {
    return iterations()
        + " iterations, window "
        + (window == null ? "usual" : window.toMillis() + " ms");
  }

  /** Returns 0 if the forks are to go by time. */
  public int iterations() {
    if (iterations != null && (iterations < 1 || iterations > MAX_ITERATIONS)) {
      throw new BadInputException(
          "--iterations must be from 1 to " + MAX_ITERATIONS + ", not " + iterations);
    }
    return iterations == null ? 0 : iterations;
  }
}
