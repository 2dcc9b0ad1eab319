/**
 * Scores many candidate rows of the effective channel at once, by a rank-one update. It uses the
 * model and the kernels.
 */
@NullMarked
package org.trihybrid.internal.fast.score;

import org.jspecify.annotations.NullMarked;
