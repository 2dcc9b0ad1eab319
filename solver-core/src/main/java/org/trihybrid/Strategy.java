package org.trihybrid;

/** How WMMSE and LDTFP solve their f update. All give the same answer. */
public enum Strategy {
  /** The system of ports x users unknowns at each bisection step, as the paper prints it. */
  LITERAL,
  /** The system of ports unknowns at each bisection step. */
  BLOCK,
  /** One users x users eigendecomposition, then bisection on a scalar function. */
  REDUCED,
  /** The users x users form, with safeguarded Newton steps from the last multiplier. */
  NEWTON
}
