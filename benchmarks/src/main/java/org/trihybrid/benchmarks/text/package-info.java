/** Numbers and durations as text, and other programs' answers. It knows nothing of JMH. */
@NullMarked
package org.trihybrid.benchmarks.text;

import org.jspecify.annotations.NullMarked;
