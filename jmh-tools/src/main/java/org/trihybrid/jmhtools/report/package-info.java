/** Turns a study's rows into findings, and those into text, Markdown, CSV and a page. */
@NullMarked
package org.trihybrid.jmhtools.report;

import org.jspecify.annotations.NullMarked;
