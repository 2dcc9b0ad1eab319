/** The {@code compare} command: judges stored JMH results, from any project. */
@NullMarked
package org.trihybrid.jmhtools.compare;

import org.jspecify.annotations.NullMarked;
