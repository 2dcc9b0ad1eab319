/** Tri-hybrid beamforming: the design API and the linear-algebra interface. */
module org.trihybrid {
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires static transitive org.jspecify;

  exports org.trihybrid;
  exports org.trihybrid.linalg;

  uses org.trihybrid.linalg.Backend;
}
