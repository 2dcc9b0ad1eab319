/**
 * What the Python package calls: {@code design} and {@code evaluate} on arrays in memory. That
 * package carries its own jar, so the two change together.
 */
@NullMarked
package org.trihybrid.io.internal.bridge;

import org.jspecify.annotations.NullMarked;
