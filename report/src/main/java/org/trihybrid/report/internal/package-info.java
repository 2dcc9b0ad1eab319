/** What the command line and the benchmark tools both show to a person. It is not API. */
@NullMarked
package org.trihybrid.report.internal;

import org.jspecify.annotations.NullMarked;
