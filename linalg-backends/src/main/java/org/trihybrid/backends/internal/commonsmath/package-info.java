/** The {@code commons-math} backend. Only its provider loads without Commons Math. */
@NullMarked
package org.trihybrid.backends.internal.commonsmath;

import org.jspecify.annotations.NullMarked;
