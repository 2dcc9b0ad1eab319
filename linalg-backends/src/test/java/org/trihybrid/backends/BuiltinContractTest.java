package org.trihybrid.backends;

class BuiltinContractTest extends Contract {
  BuiltinContractTest() {
    super("builtin");
  }
}
