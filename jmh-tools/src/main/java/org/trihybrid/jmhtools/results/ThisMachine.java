package org.trihybrid.jmhtools.results;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trihybrid.jmhtools.text.Commands;

/** Describes the machine that this JVM runs on. */
public final class ThisMachine {
  private static final String UNKNOWN = "unknown";

  private ThisMachine() {}

  /** Returns the record for forks of the given class path with the given JVM flags. */
  public static Machine describe(String classPath, List<String> flags) throws IOException {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("cpu", cpu());
    facts.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    facts.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    facts.put(
        "jvm", System.getProperty("java.vm.name") + " " + System.getProperty("java.vm.version"));
    facts.put("flags", String.join(" ", flags));
    facts.put(
        "commit",
        commit(
            Path.of(classPath.split(File.pathSeparator, -1)[0])
                .toAbsolutePath()
                .resolveSibling(".")
                .toString()));
    facts.put("build", Fingerprint.of(classPath));
    return new Machine(facts);
  }

  private static String cpu() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    if (!Files.isReadable(info)) {
      return Commands.output("sysctl", "-n", "machdep.cpu.brand_string")
          .orElse(System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", UNKNOWN));
    }
    try (Stream<String> lines = Files.lines(info, StandardCharsets.ISO_8859_1)) {
      // ARM kernels give a part number and no model name.
      return lines
          .filter(line -> line.startsWith("model name") || line.startsWith("CPU part"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(UNKNOWN);
    }
  }

  private static String commit(String directory) {
    String changes =
        Commands.output(
                "git", "--no-optional-locks", "-C", directory, "status", "--porcelain", "-uno")
            .orElse("");
    return Commands.output("git", "-C", directory, "rev-parse", "--short=12", "HEAD")
        .map(commit -> changes.isEmpty() ? commit : commit + " with changes")
        .orElse(UNKNOWN);
  }
}
