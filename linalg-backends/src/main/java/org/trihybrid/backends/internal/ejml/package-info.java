/** The {@code ejml} backend. Only its provider loads without EJML. */
@NullMarked
package org.trihybrid.backends.internal.ejml;

import org.jspecify.annotations.NullMarked;
