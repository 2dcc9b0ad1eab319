package org.trihybrid.backends.internal.openblas;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.openblas.global.openblas_full;
import org.trihybrid.linalg.BackendUnavailableException;
import org.trihybrid.linalg.Backends;
import org.trihybrid.linalg.LinearAlgebra;
import org.trihybrid.linalg.Matrix;

/** A fresh JVM that loads the named backends in order, and only then computes on each. */
final class Fork {
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private final Process process;

  Fork(String classPath, Path home, Path temporary, String... backends) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + home,
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                classPath,
                Fork.class.getName()));
    command.addAll(List.of(backends));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().remove("OPENBLAS_NUM_THREADS");
    process = builder.start();
  }

  /** Waits for the end, and returns all that was printed on either stream. */
  List<String> lines() throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  public static void main(String[] names) {
    try {
      List.of(names).forEach(Backends::named);
      for (String name : names) {
        String verdict = error(Backends.named(name).open()) < 1e-10 ? "right: " : "wrong: ";
        System.out.println(verdict + Backends.named(name).description());
      }
      System.out.println("threads: " + openblas_full.openblas_get_num_threads());
    } catch (BackendUnavailableException e) {
      System.out.println(e.getMessage());
    }
  }

  /** A = I + u u^H with |u|^2 = n has the largest eigenvalue n + 1, and the polar factor I. */
  private static double error(LinearAlgebra algebra) {
    int n = 40;
    Matrix u = algebra.create(n, 1);
    for (int i = 0; i < n; i++) {
      u.set(i, 0, StrictMath.cos(i), StrictMath.sin(i));
    }
    Matrix a = algebra.create(n, n);
    algebra.multiplyAdjointRight(u, u, a);
    for (int i = 0; i < n; i++) {
      a.set(i, i, a.real(i, i) + 1, 0);
    }
    Matrix x = algebra.create(n, 1);
    algebra.solve(a, u, x);
    double[] values = new double[n];
    Matrix square = algebra.create(n, n);
    algebra.eigen(a, values, square);
    algebra.polar(a, square);
    double error = Math.abs(values[n - 1] - (n + 1));
    for (int i = 0; i < n; i++) {
      error += Math.abs((n + 1) * x.imag(i, 0) - u.imag(i, 0)) + Math.abs(square.real(i, i) - 1);
    }
    return error;
  }
}
