/**
 * The classes that run inside child JVMs. They are copied beside any project's benchmark jar, so
 * they use nothing but the JDK, JMH and each other.
 */
@NullMarked
package org.trihybrid.jmhtools.forks.child;

import org.jspecify.annotations.NullMarked;
