/**
 * Descents of several placements at once, with one in each SIMD lane. They suit users with one
 * antenna, where each port or subarray is one row of the effective channel.
 */
@NullMarked
package org.trihybrid.internal.fast.swarm;

import org.jspecify.annotations.NullMarked;
