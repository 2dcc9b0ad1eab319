package org.trihybrid.backends;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.trihybrid.linalg.BackendUnavailableException;
import org.trihybrid.linalg.Backends;

class JblasContractTest extends Contract {
  JblasContractTest() {
    super(availableName());
  }

  /** On Linux x86-64 a failed load fails the tests. Elsewhere it aborts them, with the reason. */
  private static String availableName() {
    try {
      Backends.named("jblas");
    } catch (BackendUnavailableException e) {
      String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
      assumeTrue(platform.equals("Linux amd64"), e.getMessage());
    }
    return "jblas";
  }
}
