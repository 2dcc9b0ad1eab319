/**
 * The tuned backend: split row-major storage, register-blocked kernels for small matrices and loops
 * that the JIT compiler vectorises for long ones. It uses the linear-algebra interface alone.
 */
@NullMarked
package org.trihybrid.internal.kernels;

import org.jspecify.annotations.NullMarked;
