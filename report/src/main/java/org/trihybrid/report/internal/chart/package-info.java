/**
 * Line charts as SVG or PNG. A {@code Chart} is plain data and a {@code Figure} draws it, so XChart
 * and AWT load only in a run that draws.
 */
@NullMarked
package org.trihybrid.report.internal.chart;

import org.jspecify.annotations.NullMarked;
