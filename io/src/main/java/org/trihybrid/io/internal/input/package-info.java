/** Channels in. Generators and file formats all sit behind {@code ChannelSource}. */
@NullMarked
package org.trihybrid.io.internal.input;

import org.jspecify.annotations.NullMarked;
