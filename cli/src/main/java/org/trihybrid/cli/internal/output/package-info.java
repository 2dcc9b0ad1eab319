/** Results out. The table and the file formats all sit behind {@code DesignSink}. */
@NullMarked
package org.trihybrid.cli.internal.output;

import org.jspecify.annotations.NullMarked;
