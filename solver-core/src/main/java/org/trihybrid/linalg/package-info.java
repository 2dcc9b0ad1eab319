/**
 * The linear algebra that the solvers are written against, and the lookup of its backends. It uses
 * nothing of the solvers.
 */
@NullMarked
package org.trihybrid.linalg;

import org.jspecify.annotations.NullMarked;
