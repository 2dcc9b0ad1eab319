package org.trihybrid;

/** How RF chains reach the antenna ports. */
public enum Architecture {
  /** Fully connected: one chain a user, and a phase shifter from every chain to every port. */
  FC,
  /**
   * Partially connected: one chain a user, each feeding its own run of ports. The first {@code
   * ports mod users} runs have one port more.
   */
  PC,
  /** Fully digital: one chain a port, and no phase shifters. */
  FD
}
