package org.trihybrid.backends;

@NeedsBackend("jblas")
class JblasContractTest extends Contract {
  JblasContractTest() {
    super("jblas");
  }
}
