/** The paper's outer loop, which chooses the points. It uses the hybrid loop and the model. */
@NullMarked
package org.trihybrid.internal.select;

import org.jspecify.annotations.NullMarked;
