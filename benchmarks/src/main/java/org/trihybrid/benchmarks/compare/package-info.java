/** The {@code compare} command: judges two stored JMH results, from any project. */
@NullMarked
package org.trihybrid.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
