package org.trihybrid.backends;

class CommonsMathContractTest extends Contract {
  CommonsMathContractTest() {
    super("commons-math");
  }
}
