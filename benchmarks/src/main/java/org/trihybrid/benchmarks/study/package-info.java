/** The {@code study} command: plans the rows, checks the backends, measures, then reports. */
@NullMarked
package org.trihybrid.benchmarks.study;

import org.jspecify.annotations.NullMarked;
