package org.trihybrid.backends;

class JblasContractTest extends Contract {
  JblasContractTest() {
    super("jblas");
  }
}
