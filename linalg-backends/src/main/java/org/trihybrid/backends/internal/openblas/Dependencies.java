package org.trihybrid.backends.internal.openblas;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trihybrid.linalg.BackendUnavailableException;

/** Checks that the bindings and this platform's binaries are present, without loading either. */
final class Dependencies {
  static final String BACKEND = "openblas";

  private static final String OPENBLAS = "org.bytedeco:openblas:0.3.31-1.5.13";
  private static final String JAVACPP = "org.bytedeco:javacpp:1.5.13";

  private Dependencies() {}

  /** Throws, with the dependencies to add, unless all of them are present. */
  static void require() {
    String system = System.getProperty("os.name");
    String processor = System.getProperty("os.arch");
    Optional<String> platform = platform(system, processor);
    if (platform.isEmpty()) {
      throw unavailable(
          "it has no binary for " + system + " " + processor + "; choose another backend");
    }
    for (String file : files(platform.get())) {
      if (Dependencies.class.getClassLoader().getResource(file) == null) {
        throw unavailable(
            ("%s is missing; add %s and %s, each both plain and with the classifier %s, or build"
                    + " trihybrid's jar on this platform")
                .formatted(file, OPENBLAS, JAVACPP, platform.get()));
      }
    }
  }

  /** Returns the Maven classifier of the binaries for those {@code os.name} and {@code os.arch}. */
  static Optional<String> platform(String system, String processor) {
    String name = system.toLowerCase(Locale.ROOT);
    boolean intel = processor.equals("amd64") || processor.equals("x86_64");
    if (!intel && !processor.equals("aarch64")) {
      return Optional.empty();
    }
    String suffix = intel ? "-x86_64" : "-arm64";
    if (name.startsWith("linux")) {
      return Optional.of("linux" + suffix);
    }
    if (name.startsWith("mac")) {
      return Optional.of("macosx" + suffix);
    }
    return name.startsWith("windows") && intel ? Optional.of("windows" + suffix) : Optional.empty();
  }

  /** Returns one file from each of the four jars. */
  private static List<String> files(String platform) {
    String library =
        platform.startsWith("windows")
            ? "%s.dll"
            : platform.startsWith("macosx") ? "lib%s.dylib" : "lib%s.so";
    return List.of(
        "org/bytedeco/openblas/global/openblas_full.class",
        "org/bytedeco/javacpp/Loader.class",
        "org/bytedeco/openblas/" + platform + "/" + library.formatted("jniopenblas_full"),
        "org/bytedeco/javacpp/" + platform + "/" + library.formatted("jnijavacpp"));
  }

  private static BackendUnavailableException unavailable(String reason) {
    return new BackendUnavailableException(BACKEND, reason, null);
  }
}
