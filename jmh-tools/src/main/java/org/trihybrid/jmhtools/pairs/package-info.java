/**
 * Two builds against each other, in pairs of forks that take turns. {@code gate} and {@code
 * history} both rest on them.
 */
@NullMarked
package org.trihybrid.jmhtools.pairs;

import org.jspecify.annotations.NullMarked;
