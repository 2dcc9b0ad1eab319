package org.trihybrid.backends.internal.jblas;

import java.util.List;
import org.trihybrid.backends.internal.Library;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;

/** Provides the native BLAS and LAPACK that jblas carries. */
public final class JblasBackend implements Backend {
  private static final Library LIBRARY =
      new Library("jblas", "org.jblas", List.of("jblas"), "1.2.5");

  /** Creates the provider, without touching the library. */
  public JblasBackend() {}

  @Override
  public String name() {
    return LIBRARY.backend();
  }

  @Override
  public LinearAlgebra open() {
    load();
    return new JblasAlgebra();
  }

  @Override
  public String description() {
    load();
    String kernel =
        OpenBlas.runningKernel()
            .map(k -> "OpenBLAS kernel " + k + OpenBlas.handicap(k, true))
            .orElse("kernel unknown");
    return "jblas " + LIBRARY.version() + ", native, " + kernel;
  }

  private static void load() {
    LIBRARY.require("org.jblas.NativeBlas");
    NativeCode.require();
  }
}
