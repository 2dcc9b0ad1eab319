/**
 * The JMH suites. They use the solver and its internals, and of the tools that judge them only the
 * number of the turn.
 *
 * <p>The secondary metrics {@code objective} and {@code iterations} come from {@link
 * org.trihybrid.benchmarks.suites.QualityProfiler}, so whatever starts JMH on this jar adds {@code
 * -prof org.trihybrid.benchmarks.suites.QualityProfiler}.
 */
@NullMarked
package org.trihybrid.benchmarks.suites;

import org.jspecify.annotations.NullMarked;
