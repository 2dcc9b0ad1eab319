package org.trihybrid.backends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trihybrid.backends.internal.Library;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.BackendUnavailableException;
import org.trihybrid.linalg.Backends;

class ProvidersTest {
  @Test
  void allFiveAreFound() {
    assertThat(Backends.all())
        .extracting(Backend::name)
        .containsExactly("builtin", "commons-math", "ejml", "jblas", "openblas");
  }

  @ParameterizedTest
  @CsvSource({"ejml, EJML", "commons-math, Commons Math"})
  void descriptionsGiveTheVersion(String name, String library) {
    assertThat(Backends.named(name).description()).matches(library + " [0-9.]+, pure Java");
  }

  @ParameterizedTest
  @CsvSource({
    "ejml, org.ejml:ejml-zdense:0.46.1 and org.ejml:ejml-ddense:0.46.1",
    "jblas, org.jblas:jblas:1.2.5",
    "openblas, org.bytedeco:openblas:0.3.31-1.5.13 and org.bytedeco:javacpp:1.5.13",
    "commons-math, org.apache.commons:commons-math3:3.6.1"
  })
  void aMissingLibraryIsNamed(String name, String coordinates) throws IOException {
    if (name.equals("openblas")) {
      // Where there is no binary to add, the message says that instead.
      Platforms.assumeRuns(name);
    }
    URL[] module = {Library.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader bare = new URLClassLoader(module, new InterfaceOnly())) {
      Backend backend =
          ServiceLoader.load(Backend.class, bare).stream()
              .map(ServiceLoader.Provider::get)
              .filter(found -> found.name().equals(name))
              .findFirst()
              .orElseThrow();
      assertThatThrownBy(backend::open)
          .isInstanceOf(BackendUnavailableException.class)
          .hasMessageContaining(coordinates);
      assertThatThrownBy(backend::description).isInstanceOf(BackendUnavailableException.class);
    }
  }

  /** Sees the JDK and the linear-algebra interface, and so hides every library. */
  private static final class InterfaceOnly extends ClassLoader {
    InterfaceOnly() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (name.startsWith(Backend.class.getPackageName() + ".")) {
        return Backend.class.getClassLoader().loadClass(name);
      }
      throw new ClassNotFoundException(name);
    }
  }
}
