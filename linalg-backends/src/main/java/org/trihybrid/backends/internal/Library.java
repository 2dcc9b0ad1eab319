package org.trihybrid.backends.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Properties;
import java.util.stream.Collectors;
import org.trihybrid.linalg.BackendUnavailableException;

/** An optional dependency of a backend, with the version that the backend is tested on. */
public record Library(String backend, String group, List<String> artifacts, String testedVersion) {
  /** What a description says in place of a version that the library's jar does not give. */
  public static final String UNKNOWN_VERSION = "(version unknown)";

  /** Returns one of the library's classes, uninitialised, or says which dependency to add. */
  public Class<?> require(String className) {
    try {
      return Class.forName(className, false, Library.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      String coordinates =
          artifacts.stream()
              .map(artifact -> String.join(":", group, artifact, testedVersion))
              .collect(Collectors.joining(" and "));
      throw new BackendUnavailableException(
          backend, "the class " + className + " is missing; add " + coordinates, e);
    }
  }

  /** Returns the version that is present, from the Maven metadata in the library's jar. */
  public String version() {
    String path = "META-INF/maven/" + group + "/" + artifacts.get(0) + "/pom.properties";
    try (InputStream in = Library.class.getClassLoader().getResourceAsStream(path)) {
      Properties properties = new Properties();
      if (in != null) {
        properties.load(in);
      }
      return properties.getProperty("version", UNKNOWN_VERSION);
    } catch (IOException e) {
      return UNKNOWN_VERSION;
    }
  }
}
