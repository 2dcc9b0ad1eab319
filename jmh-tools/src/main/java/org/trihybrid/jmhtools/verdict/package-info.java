/** What {@code compare} and {@code gate} share: thresholds, the rules of a verdict, and reports. */
@NullMarked
package org.trihybrid.jmhtools.verdict;

import org.jspecify.annotations.NullMarked;
