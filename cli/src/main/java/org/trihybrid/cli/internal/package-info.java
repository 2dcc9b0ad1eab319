/** The commands. Each joins settings, a source of channels and outputs to the design API. */
@NullMarked
package org.trihybrid.cli.internal;

import org.jspecify.annotations.NullMarked;
