/**
 * Named arrays from MATLAB and NumPy files, through {@code ArrayFiles}. It knows nothing of
 * channels or designs. No size that a file states is allocated before it is checked.
 */
@NullMarked
package org.trihybrid.io.internal.arrays;

import org.jspecify.annotations.NullMarked;
