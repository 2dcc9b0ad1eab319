/** This kit's own study: its questions, the check of the backends, and the words of its report. */
@NullMarked
package org.trihybrid.benchmarks.study;

import org.jspecify.annotations.NullMarked;
