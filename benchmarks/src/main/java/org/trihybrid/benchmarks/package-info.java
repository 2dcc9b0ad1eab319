/** The entry point of benchmarks.jar. No class of this module is a library API. */
@NullMarked
package org.trihybrid.benchmarks;

import org.jspecify.annotations.NullMarked;
