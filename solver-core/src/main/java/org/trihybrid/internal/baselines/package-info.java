/**
 * The linear precoders that papers compare with. They use the public API alone, as any other solver
 * would.
 */
@NullMarked
package org.trihybrid.internal.baselines;

import org.jspecify.annotations.NullMarked;
