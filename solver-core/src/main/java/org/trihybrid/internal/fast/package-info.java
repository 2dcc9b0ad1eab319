/**
 * The fast method. This package holds its search over points, the search over discrete phases, and
 * the exhaustive one. It uses the duality solver, the scoring kernel and the model, and nothing of
 * the paper's method.
 */
@NullMarked
package org.trihybrid.internal.fast;

import org.jspecify.annotations.NullMarked;
