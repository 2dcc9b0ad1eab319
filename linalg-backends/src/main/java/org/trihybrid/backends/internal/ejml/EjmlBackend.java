package org.trihybrid.backends.internal.ejml;

import java.util.List;
import org.trihybrid.backends.internal.Library;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;

/** Provides EJML's dense complex routines. */
public final class EjmlBackend implements Backend {
  private static final Library LIBRARY =
      new Library("ejml", "org.ejml", List.of("ejml-zdense", "ejml-ddense"), "0.46.1");

  /** Creates the provider, without touching the library. */
  public EjmlBackend() {}

  @Override
  public String name() {
    return LIBRARY.backend();
  }

  @Override
  public LinearAlgebra open() {
    requireLibrary();
    return new EjmlAlgebra();
  }

  @Override
  public String description() {
    requireLibrary();
    return "EJML " + version() + ", pure Java";
  }

  private static void requireLibrary() {
    LIBRARY.require("org.ejml.dense.row.CommonOps_ZDRM");
    LIBRARY.require("org.ejml.dense.row.CommonOps_DDRM");
    LIBRARY.require("org.ejml.data.ZMatrixRMaj");
  }

  /** Reads the constant by reflection, since the compiler would inline the build's value. */
  private static String version() {
    try {
      return String.valueOf(LIBRARY.require("org.ejml.EjmlVersion").getField("VERSION").get(null));
    } catch (ReflectiveOperationException e) {
      return Library.UNKNOWN_VERSION;
    }
  }
}
