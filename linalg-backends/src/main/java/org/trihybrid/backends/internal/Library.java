package org.trihybrid.backends.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import org.trihybrid.linalg.BackendUnavailableException;

/** An optional dependency of a backend, with the version that the backend is tested on. */
public record Library(String backend, String group, String artifact, String testedVersion) {
  /** What a description says in place of a version that the library's jar does not give. */
  public static final String UNKNOWN_VERSION = "(version unknown)";

  /** Returns one of the library's classes, uninitialised, or says which dependency to add. */
  public Class<?> require(String className) {
    try {
      return Class.forName(className, false, Library.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      String coordinates = String.join(":", group, artifact, testedVersion);
      throw new BackendUnavailableException(
          backend, "the class " + className + " is missing; add the dependency " + coordinates, e);
    }
  }

  /** Returns the version that is present, from the Maven metadata in the library's jar. */
  public String version() {
    String path = "META-INF/maven/" + group + "/" + artifact + "/pom.properties";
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
