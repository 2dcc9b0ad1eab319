/**
 * The fast method's search over points, and the exhaustive one. It uses the duality solver, the
 * scoring kernel and the model.
 */
@NullMarked
package org.trihybrid.internal.fast;

import org.jspecify.annotations.NullMarked;
