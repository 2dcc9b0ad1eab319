/**
 * The one search of the fast method: a loop of kicks and descents, run in stages, which may start
 * from the designs of an easier problem. It knows neither the hardware nor how a state is scored.
 * An {@link org.trihybrid.internal.search.Explorer} brings both.
 */
@NullMarked
package org.trihybrid.internal.search;

import org.jspecify.annotations.NullMarked;
