package org.trihybrid.backends;

class OpenBlasContractTest extends Contract {
  OpenBlasContractTest() {
    super(Platforms.assumeRuns("openblas"));
  }
}
