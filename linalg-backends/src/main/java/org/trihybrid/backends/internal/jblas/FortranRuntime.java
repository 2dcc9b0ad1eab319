package org.trihybrid.backends.internal.jblas;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads the {@code libgfortran.so.5} that jblas links against on Linux x86-64 but does not ship.
 * The dynamic linker then finds it by name among the libraries already loaded.
 */
final class FortranRuntime {
  private static final String FORTRAN = "libgfortran.so.5";
  private static final List<String> SYSTEM_DIRECTORIES =
      List.of("/usr/lib/x86_64-linux-gnu", "/usr/lib64", "/usr/lib", "/usr/local/lib64");

  private FortranRuntime() {}

  static boolean isLinuxX64() {
    return "Linux".equals(System.getProperty("os.name"))
        && "amd64".equals(System.getProperty("os.arch"));
  }

  static void load() throws IOException {
    if (isLinuxX64() && !loadSystemCopy()) {
      Path directory = Files.createTempDirectory("trihybrid-fortran");
      directory.toFile().deleteOnExit();
      loadBundled("libquadmath.so.0", directory);
      loadBundled(FORTRAN, directory);
    }
  }

  private static boolean loadSystemCopy() {
    String searchPath = System.getenv().getOrDefault("LD_LIBRARY_PATH", "");
    List<String> directories = new ArrayList<>(List.of(searchPath.split(":", -1)));
    directories.removeIf(String::isEmpty);
    directories.addAll(SYSTEM_DIRECTORIES);
    return directories.stream().anyMatch(directory -> tryLoad(new File(directory, FORTRAN)));
  }

  private static boolean tryLoad(File library) {
    try {
      System.load(library.getAbsolutePath());
      return true;
    } catch (UnsatisfiedLinkError e) {
      return false;
    }
  }

  private static void loadBundled(String name, Path directory) throws IOException {
    Path file = directory.resolve(name).toAbsolutePath();
    file.toFile().deleteOnExit();
    try (InputStream in = FortranRuntime.class.getResourceAsStream("linux-x86_64/" + name)) {
      if (in == null) {
        throw new FileNotFoundException(name + " is not in this jar; install libgfortran5");
      }
      Files.copy(in, file);
    }
    System.load(file.toString());
  }
}
