/** File handling that knows no format: safe replacement, and errors in plain words. */
@NullMarked
package org.trihybrid.report.internal.files;

import org.jspecify.annotations.NullMarked;
