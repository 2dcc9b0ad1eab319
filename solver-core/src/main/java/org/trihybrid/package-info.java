/**
 * The design API. Start at {@link org.trihybrid.Designer}. Every type here is immutable and
 * thread-safe, except builders. Powers are in watts, lengths in wavelengths, and indices start at
 * 0. SE is spectral efficiency, EE energy efficiency and RF radio frequency. F_RF and F_BB are the
 * analog and the digital precoder. Impossible arguments raise {@link IllegalArgumentException} with
 * the cause.
 */
@NullMarked
package org.trihybrid;

import org.jspecify.annotations.NullMarked;
