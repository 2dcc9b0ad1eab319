/** Runs JMH in child processes, one fork of one row at a time, from any benchmark jar. */
@NullMarked
package org.trihybrid.benchmarks.forks;

import org.jspecify.annotations.NullMarked;
