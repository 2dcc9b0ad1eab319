/** Runs JMH in child processes, one fork of one row at a time, from a given benchmarks.jar. */
@NullMarked
package org.trihybrid.benchmarks.forks;

import org.jspecify.annotations.NullMarked;
