/**
 * The measuring engine of {@code study} and {@code gate}. In a <em>heat</em>, real JMH forks from
 * any benchmark jars are alive together and take short turns, so they all see the same machine.
 */
@NullMarked
package org.trihybrid.jmhtools.forks;

import org.jspecify.annotations.NullMarked;
