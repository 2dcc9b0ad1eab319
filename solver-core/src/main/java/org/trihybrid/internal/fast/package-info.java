/**
 * The fast method's search over points, the search over discrete phases, and the exhaustive one. It
 * uses the duality solver, the scoring kernel and the model.
 */
@NullMarked
package org.trihybrid.internal.fast;

import org.jspecify.annotations.NullMarked;
