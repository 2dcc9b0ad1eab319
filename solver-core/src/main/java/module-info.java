/** Tri-hybrid beamforming: the design API and the linear-algebra interface. */
module org.trihybrid {
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires static transitive org.jspecify;

  exports org.trihybrid;
  exports org.trihybrid.linalg;

  uses org.trihybrid.Solver;
  uses org.trihybrid.linalg.Backend;

  provides org.trihybrid.Solver with
      org.trihybrid.internal.baselines.Baseline.Mrt,
      org.trihybrid.internal.baselines.Baseline.Zf,
      org.trihybrid.internal.baselines.Baseline.Rzf;
}
