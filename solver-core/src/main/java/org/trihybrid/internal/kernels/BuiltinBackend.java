package org.trihybrid.internal.kernels;

import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;

/** The backend that needs no library. */
public final class BuiltinBackend implements Backend {
  /** Creates the backend. */
  public BuiltinBackend() {}

  @Override
  public String name() {
    return "builtin";
  }

  @Override
  public LinearAlgebra open() {
    return new BuiltinAlgebra();
  }

  @Override
  public String description() {
    return "trihybrid's own kernels, pure Java, " + Simd.description();
  }
}
