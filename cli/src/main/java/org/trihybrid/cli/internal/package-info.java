/**
 * The commands. Each takes flags, makes a call into {@code io} or {@code experiments}, and prints
 * text.
 */
@NullMarked
package org.trihybrid.cli.internal;

import org.jspecify.annotations.NullMarked;
