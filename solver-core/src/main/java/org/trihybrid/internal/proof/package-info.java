/**
 * A branch and bound over all points and all precoders of a fully digital array. It works in the
 * dual uplink, with a budget of 1, and docs/proof.md derives it. It uses the model and the kernels.
 */
@NullMarked
package org.trihybrid.internal.proof;

import org.jspecify.annotations.NullMarked;
