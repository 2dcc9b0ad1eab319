/**
 * The hot loops, on the Vector API and as a scalar twin with the same bits, and the builtin backend
 * that is made of them. It uses the linear-algebra interface alone.
 */
@NullMarked
package org.trihybrid.internal.kernels;

import org.jspecify.annotations.NullMarked;
