package org.trihybrid.backends.internal.openblas;

import org.trihybrid.backends.internal.jblas.OpenBlas;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;

/** Provides OpenBLAS, with LAPACK's complex routines. */
public final class OpenBlasBackend implements Backend {
  /** Creates the provider, without touching the library. */
  public OpenBlasBackend() {}

  @Override
  public String name() {
    return Dependencies.BACKEND;
  }

  @Override
  public LinearAlgebra open() {
    load();
    return new OpenBlasAlgebra();
  }

  @Override
  public String description() {
    load();
    String kernel = NativeCode.kernel();
    return "OpenBLAS "
        + NativeCode.version()
        + ", native, kernel "
        + kernel
        + OpenBlas.handicap(kernel, false);
  }

  private static void load() {
    Dependencies.require();
    NativeCode.require();
  }
}
