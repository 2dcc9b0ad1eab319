/**
 * Monte Carlo studies over any settings of a design. Start at {@link
 * org.trihybrid.experiments.Sweep}.
 */
@NullMarked
package org.trihybrid.experiments;

import org.jspecify.annotations.NullMarked;
