/**
 * The {@code openblas} backend, on JavaCPP's bindings, and the loading of its native code. Its
 * public class loads without them.
 */
@NullMarked
package org.trihybrid.backends.internal.openblas;

import org.jspecify.annotations.NullMarked;
