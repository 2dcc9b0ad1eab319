/** The {@code study} command: plans the rows, races them, then reports. */
@NullMarked
package org.trihybrid.jmhtools.study;

import org.jspecify.annotations.NullMarked;
