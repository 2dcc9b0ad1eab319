/**
 * The design API. Start at {@link org.trihybrid.Designer}. Every type here is immutable and
 * thread-safe, except builders. Powers are in watts, lengths in wavelengths, and indices start at
 * 0. Impossible arguments raise {@link IllegalArgumentException} with the cause.
 */
@NullMarked
package org.trihybrid;

import org.jspecify.annotations.NullMarked;
