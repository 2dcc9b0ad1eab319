/**
 * Matrices and path lists from text, through {@code TextContent}. What could be read in two ways is
 * refused with its line, its value and the fix.
 */
@NullMarked
package org.trihybrid.io.internal.input.text;

import org.jspecify.annotations.NullMarked;
