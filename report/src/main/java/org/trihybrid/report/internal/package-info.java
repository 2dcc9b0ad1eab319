/**
 * Text that every module shows or stores: the table, CSV cells, escaping, intervals and the
 * progress bar. It is no API.
 */
@NullMarked
package org.trihybrid.report.internal;

import org.jspecify.annotations.NullMarked;
