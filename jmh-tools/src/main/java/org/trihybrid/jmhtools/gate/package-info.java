/**
 * The {@code gate} command and its calibration. {@code Gate} holds the procedure, and takes its
 * forks either from two jars or from a recording.
 */
@NullMarked
package org.trihybrid.jmhtools.gate;

import org.jspecify.annotations.NullMarked;
