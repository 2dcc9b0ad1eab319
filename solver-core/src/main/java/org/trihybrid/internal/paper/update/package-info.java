/**
 * The f updates: four strategies for the linear system of WMMSE and LDTFP, and DQTFP's convex
 * subproblem. It uses the model and the linear-algebra interface.
 */
@NullMarked
package org.trihybrid.internal.paper.update;

import org.jspecify.annotations.NullMarked;
