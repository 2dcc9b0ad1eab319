/**
 * The {@code history} command: finds the commits at which benchmarks changed speed. It stores only
 * ratios of forks that took turns, so what was measured on different days fits together.
 */
@NullMarked
package org.trihybrid.jmhtools.history;

import org.jspecify.annotations.NullMarked;
