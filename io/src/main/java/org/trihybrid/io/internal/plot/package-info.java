/** The charts of one design. */
@NullMarked
package org.trihybrid.io.internal.plot;

import org.jspecify.annotations.NullMarked;
