package org.trihybrid.backends;

class EjmlContractTest extends Contract {
  EjmlContractTest() {
    super("ejml");
  }
}
