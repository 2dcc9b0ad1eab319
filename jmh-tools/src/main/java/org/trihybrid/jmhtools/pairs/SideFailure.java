package org.trihybrid.jmhtools.pairs;

import org.trihybrid.jmhtools.forks.ForkException;

/** One build's fork threw, died or hung. */
public final class SideFailure extends ForkException {
  private static final long serialVersionUID = 1;

  private final Side side;
  private final String fault;

  SideFailure(Side side, String fault) {
    super("The " + side.title() + " failed: " + fault);
    this.side = side;
    this.fault = fault;
  }

  /** Returns the build that failed. */
  public Side side() {
    return side;
  }

  /** Returns the cause alone. */
  public String fault() {
    return fault;
  }
}
