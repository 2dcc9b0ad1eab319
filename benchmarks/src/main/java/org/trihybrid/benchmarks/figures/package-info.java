/** The programs behind {@code results/measure.sh}. They are not among the commands. */
@NullMarked
package org.trihybrid.benchmarks.figures;

import org.jspecify.annotations.NullMarked;
