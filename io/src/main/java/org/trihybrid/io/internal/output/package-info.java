/** Designs out. The file formats all sit behind {@code DesignSink}. */
@NullMarked
package org.trihybrid.io.internal.output;

import org.jspecify.annotations.NullMarked;
