package org.trihybrid.internal.kernels;

import java.util.Optional;

/**
 * Finds the Vector API. A JVM has that module only if it was started with {@code --add-modules},
 * which prints a warning, slows every start, and cannot stand in a jar's manifest. But a manifest
 * can export the JDK's own module loader, through which the module is added when it is needed.
 */
final class VectorModule {
  static final String NAME = "jdk.incubator.vector";

  private static final String LOADER_PACKAGE = "jdk.internal.module";

  private VectorModule() {}

  /** Returns whether the JVM has the module, or lets this class add it. It loads nothing. */
  static boolean isReachable() {
    return ModuleLayer.boot().findModule(NAME).isPresent()
        || Object.class.getModule().isExported(LOADER_PACKAGE, VectorModule.class.getModule());
  }

  /** Returns the module, after adding it to the JVM if that is needed. */
  static Module load() throws ReflectiveOperationException {
    Optional<Module> present = ModuleLayer.boot().findModule(NAME);
    return present.isPresent()
        ? present.get()
        : (Module)
            Class.forName(LOADER_PACKAGE + ".Modules")
                .getMethod("loadModule", String.class)
                .invoke(null, NAME);
  }

  /**
   * Returns the kernels on it. They are compiled apart, so that this library need not require it.
   */
  static Kernels kernels() throws ReflectiveOperationException {
    VectorModule.class.getModule().addReads(load());
    return Class.forName(VectorModule.class.getPackageName() + ".VectorKernels")
        .asSubclass(Kernels.class)
        .getDeclaredConstructor()
        .newInstance();
  }
}
