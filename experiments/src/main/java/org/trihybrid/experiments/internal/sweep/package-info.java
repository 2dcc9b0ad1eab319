/**
 * The sweep engine. A {@code Scenario} names the cases, a {@code CheckedSweep} fills a folder with
 * their rows, and {@code Results} reads those back. Of clusters it knows only the {@code Runner}
 * interface.
 */
@NullMarked
package org.trihybrid.experiments.internal.sweep;

import org.jspecify.annotations.NullMarked;
