package org.trihybrid.backends;

@NeedsBackend("openblas")
class OpenBlasContractTest extends Contract {
  OpenBlasContractTest() {
    super("openblas");
  }
}
