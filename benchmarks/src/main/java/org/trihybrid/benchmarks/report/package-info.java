/** Turns a study's rows into findings, and those into text, Markdown, CSV and a page. */
@NullMarked
package org.trihybrid.benchmarks.report;

import org.jspecify.annotations.NullMarked;
