/**
 * What every solver shares: the problem, its geometry and wiring, rates, results and threads. It
 * uses the API's value types, the kernels and the linear-algebra interface, and no solver.
 */
@NullMarked
package org.trihybrid.internal.model;

import org.jspecify.annotations.NullMarked;
