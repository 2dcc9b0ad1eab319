/**
 * Fixed points by uplink-downlink duality: the rate as a smooth function of phases and uplink
 * powers, a quasi-Newton climb on it, the way back to a downlink precoder, and the capacity bound.
 * It uses the model, the kernels and the linear-algebra interface.
 */
@NullMarked
package org.trihybrid.internal.fast.dual;

import org.jspecify.annotations.NullMarked;
