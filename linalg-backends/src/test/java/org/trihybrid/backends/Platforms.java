package org.trihybrid.backends;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Set;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.BackendUnavailableException;
import org.trihybrid.linalg.Backends;

/** Where a backend must load. There a failed load fails a test; elsewhere it is left out. */
public final class Platforms {
  private static final String HERE =
      System.getProperty("os.name").split(" ")[0] + " " + System.getProperty("os.arch");
  private static final Set<String> OPENBLAS =
      Set.of("Linux amd64", "Linux aarch64", "Mac x86_64", "Mac aarch64", "Windows amd64");

  private Platforms() {}

  /** Returns the name, or aborts the test with the reason if the backend is left out here. */
  public static String assumeRuns(String name) {
    try {
      Backends.named(name);
    } catch (BackendUnavailableException e) {
      assumeTrue(mustLoad(name), e.getMessage());
    }
    return name;
  }

  /** Returns the names of the backends that are not left out here. */
  static List<String> backends() {
    return Backends.all().stream().filter(Platforms::isTested).map(Backend::name).toList();
  }

  private static boolean isTested(Backend backend) {
    try {
      backend.open();
      return true;
    } catch (BackendUnavailableException e) {
      System.out.println(e.getMessage());
      return mustLoad(backend.name());
    }
  }

  private static boolean mustLoad(String name) {
    return switch (name) {
      case "jblas" -> HERE.equals("Linux amd64");
      case "openblas" -> OPENBLAS.contains(HERE);
      default -> true;
    };
  }
}
