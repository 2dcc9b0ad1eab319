/**
 * The paper's middle and inner loops, for fixed points: one penalty loop, and a step for each of
 * WMMSE, DQTFP and LDTFP. It uses the f updates, the model and the linear-algebra interface.
 */
@NullMarked
package org.trihybrid.internal.paper.penalty;

import org.jspecify.annotations.NullMarked;
