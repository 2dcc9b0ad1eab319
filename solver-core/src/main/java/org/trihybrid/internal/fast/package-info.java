/**
 * The fast method's tuned parts: its descents over points, its moves of discrete phases, its starts
 * on fixed points, and exhaustive search. They plug into the search, and use nothing of the paper's
 * method.
 */
@NullMarked
package org.trihybrid.internal.fast;

import org.jspecify.annotations.NullMarked;
