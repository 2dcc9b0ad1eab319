/**
 * Channel files in and design files out, with the settings of the command line. Start at {@link
 * org.trihybrid.io.Job}.
 */
@NullMarked
package org.trihybrid.io;

import org.jspecify.annotations.NullMarked;
