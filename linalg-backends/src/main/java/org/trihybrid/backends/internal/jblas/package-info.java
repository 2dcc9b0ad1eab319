/**
 * The {@code jblas} backend, and the loading of its native code. Its public classes load without
 * jblas.
 */
@NullMarked
package org.trihybrid.backends.internal.jblas;

import org.jspecify.annotations.NullMarked;
