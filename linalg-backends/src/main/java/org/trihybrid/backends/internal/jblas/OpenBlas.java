package org.trihybrid.backends.internal.jblas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The choice of kernel in OpenBLAS. That of jblas goes by CPU model and falls back to old kernels
 * on models newer than itself, unless the process starts with {@code OPENBLAS_CORETYPE} set.
 */
public final class OpenBlas {
  /** The words in a description which say that the library could run faster. */
  public static final String HELD_BACK = ", which OPENBLAS_CORETYPE holds back";

  private static final String CORE_TYPE = "OPENBLAS_CORETYPE";
  private static final String CORE_LINE = "Core: ";

  /** The best kernel for each width of vectors, from the narrowest, and the CPU's flags for it. */
  private static final List<String> BEST = List.of("Sandybridge", "Haswell", "SkylakeX");

  private static final List<String> NEEDS =
      List.of("avx", "avx2 fma", "avx512f avx512cd avx512bw avx512dq avx512vl");

  /** The kernels that are as wide. */
  private static final List<String> PEERS =
      List.of(
          "sandybridge|bulldozer|piledriver|steamroller",
          "haswell|zen|excavator",
          "skylakex|cooperlake|sapphirerapids");

  /**
   * The kernel that jblas gets at most. SkylakeX wins its large products, but loses its small
   * solves.
   */
  private static final int JBLAS = 1;

  private OpenBlas() {}

  /** Returns a clause for a description, if this process's variable forces too narrow a kernel. */
  public static String handicap(String kernel, boolean jblas) {
    return handicap(kernel, jblas, System.getenv(), cpuFlags());
  }

  static String handicap(
      String kernel, boolean jblas, Map<String, String> variables, Set<String> flags) {
    int width = jblas ? Math.min(JBLAS, widest(flags)) : widest(flags);
    boolean narrow =
        width >= 0
            && PEERS.stream().skip(width).noneMatch(kernel.toLowerCase(Locale.ROOT)::matches);
    return narrow && !variables.getOrDefault(CORE_TYPE, "").isBlank()
        ? HELD_BACK + " from " + BEST.get(width)
        : "";
  }

  private static int widest(Set<String> flags) {
    int width = -1;
    while (width + 1 < NEEDS.size()
        && flags.containsAll(List.of(NEEDS.get(width + 1).split(" ", -1)))) {
      width++;
    }
    return width;
  }

  /**
   * Returns the variables to add to the environment of a JVM that will run jblas: one BLAS thread,
   * and the kernel that suits this CPU. A kernel that this process's environment names is kept.
   */
  public static Map<String, String> forkEnvironment() {
    return forkEnvironment(System.getenv(), cpuFlags());
  }

  static Map<String, String> forkEnvironment(Map<String, String> inherited, Set<String> flags) {
    Map<String, String> variables = new TreeMap<>();
    variables.put("OPENBLAS_NUM_THREADS", "1");
    Optional.ofNullable(inherited.get(CORE_TYPE))
        .filter(kernel -> !kernel.isBlank())
        .or(() -> kernelFor(flags))
        .ifPresent(kernel -> variables.put(CORE_TYPE, kernel));
    return variables;
  }

  private static Optional<String> kernelFor(Set<String> flags) {
    int width = Math.min(JBLAS, widest(flags));
    return width < 0 ? Optional.empty() : Optional.of(BEST.get(width));
  }

  private static Set<String> cpuFlags() {
    return lines("/proc/cpuinfo").stream()
        .filter(line -> line.startsWith("flags"))
        .findFirst()
        .map(line -> Set.copyOf(List.of(line.split("\\s+", -1))))
        .orElse(Set.of());
  }

  /**
   * Returns the kernel of the loaded library. jblas has no call for it, but OpenBLAS prints it on
   * loading when asked, so this loads the same files into an idle child of the same environment.
   */
  static Optional<String> runningKernel() {
    ProcessBuilder child = new ProcessBuilder("/bin/sh", "-c", ":").redirectErrorStream(true);
    child.environment().put("LD_PRELOAD", loadedLibraries());
    child.environment().put("OPENBLAS_VERBOSE", "2");
    try (InputStream output = child.start().getInputStream()) {
      return new String(output.readAllBytes(), ISO_8859_1)
          .lines()
          .filter(line -> line.startsWith(CORE_LINE))
          .map(line -> line.substring(CORE_LINE.length()).strip())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static String loadedLibraries() {
    return lines("/proc/self/maps").stream()
        .filter(line -> line.matches(".*/lib(jblas|gfortran|quadmath)\\.so[.0-9]*"))
        .map(line -> line.substring(line.indexOf('/')))
        .distinct()
        .collect(Collectors.joining(":"));
  }

  /** Returns no lines where the file does not exist, as on systems other than Linux. */
  private static List<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of(file), ISO_8859_1);
    } catch (IOException e) {
      return List.of();
    }
  }
}
