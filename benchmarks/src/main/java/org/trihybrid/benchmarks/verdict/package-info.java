/** What {@code compare} and {@code gate} share: thresholds, the rules of a verdict, and reports. */
@NullMarked
package org.trihybrid.benchmarks.verdict;

import org.jspecify.annotations.NullMarked;
