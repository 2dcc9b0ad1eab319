/** What the Python package calls to run a sweep. It uses the sweep engine and the bridge of io. */
@NullMarked
package org.trihybrid.experiments.internal.bridge;

import org.jspecify.annotations.NullMarked;
