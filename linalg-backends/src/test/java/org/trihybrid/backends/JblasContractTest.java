package org.trihybrid.backends;

class JblasContractTest extends Contract {
  JblasContractTest() {
    super(Platforms.assumeRuns("jblas"));
  }
}
