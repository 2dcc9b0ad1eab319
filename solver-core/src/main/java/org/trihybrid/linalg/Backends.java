package org.trihybrid.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import org.trihybrid.internal.kernels.BuiltinBackend;

/** Finds backends: {@code builtin}, and those on the class or module path. */
public final class Backends {
  private static final Backend BUILTIN = new BuiltinBackend();

  private Backends() {}

  /** {@return every known backend, {@code builtin} first, whether or not it can run here} */
  public static List<Backend> all() {
    List<Backend> found = new ArrayList<>();
    ServiceLoader.load(Backend.class, Backend.class.getClassLoader()).forEach(found::add);
    found.sort(Comparator.comparing(Backend::name));
    found.add(0, BUILTIN);
    return List.copyOf(found);
  }

  /**
   * {@return the backend of that name, after checking that it runs}
   *
   * @param name what its {@link Backend#name} gives
   * @throws IllegalArgumentException if no backend has the name
   * @throws BackendUnavailableException if it cannot run here
   */
  public static Backend named(String name) {
    if (name.equals(BUILTIN.name())) {
      return BUILTIN;
    }
    List<String> names = new ArrayList<>();
    for (Backend backend : all()) {
      if (backend.name().equals(name)) {
        backend.open();
        return backend;
      }
      names.add(backend.name());
    }
    throw new IllegalArgumentException(
        "there is no backend '" + name + "'; choose from " + String.join(", ", names));
  }
}
