package org.trihybrid.backends.internal.commonsmath;

import java.util.List;
import org.trihybrid.backends.internal.Library;
import org.trihybrid.linalg.Backend;
import org.trihybrid.linalg.LinearAlgebra;

/** Provides Commons Math's real routines, on the embedding of complex matrices. */
public final class CommonsMathBackend implements Backend {
  private static final Library LIBRARY =
      new Library("commons-math", "org.apache.commons", List.of("commons-math3"), "3.6.1");
  private static final String PROBE = "org.apache.commons.math3.linear.RealMatrix";

  /** Creates the provider, without touching the library. */
  public CommonsMathBackend() {}

  @Override
  public String name() {
    return LIBRARY.backend();
  }

  @Override
  public LinearAlgebra open() {
    LIBRARY.require(PROBE);
    return new CommonsAlgebra();
  }

  @Override
  public String description() {
    LIBRARY.require(PROBE);
    return "Commons Math " + LIBRARY.version() + ", pure Java";
  }
}
