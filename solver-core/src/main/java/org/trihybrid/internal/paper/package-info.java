/**
 * The paper's method. This package holds its outer loop, which chooses the points. It uses the
 * penalty loop and the model, and nothing of the fast method.
 */
@NullMarked
package org.trihybrid.internal.paper;

import org.jspecify.annotations.NullMarked;
