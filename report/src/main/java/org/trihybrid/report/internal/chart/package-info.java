/**
 * Charts as PNG, SVG or PDF. A {@code Chart} is plain data and a {@code Figure} draws it, so AWT,
 * Batik and PDFBox load only in a run that draws. The layout is the project's own, because XChart,
 * the usual choice under the Apache licence, turns all text into outlines.
 */
@NullMarked
package org.trihybrid.report.internal.chart;

import org.jspecify.annotations.NullMarked;
