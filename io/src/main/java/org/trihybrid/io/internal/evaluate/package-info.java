/** Stored designs read back, ours or another solver's, and scored on any channel. */
@NullMarked
package org.trihybrid.io.internal.evaluate;

import org.jspecify.annotations.NullMarked;
