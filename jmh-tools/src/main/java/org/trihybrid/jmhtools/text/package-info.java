/** Numbers and durations as text, and other programs' answers. It knows nothing of JMH. */
@NullMarked
package org.trihybrid.jmhtools.text;

import org.jspecify.annotations.NullMarked;
