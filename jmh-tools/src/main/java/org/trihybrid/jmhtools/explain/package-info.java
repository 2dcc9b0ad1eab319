/**
 * Profiles both builds of a regression with the JDK's Flight Recorder, and names the methods that
 * grew.
 */
@NullMarked
package org.trihybrid.jmhtools.explain;

import org.jspecify.annotations.NullMarked;
