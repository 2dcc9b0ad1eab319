/** What the library backends share. It uses none of the libraries, so it loads without them. */
@NullMarked
package org.trihybrid.backends.internal;

import org.jspecify.annotations.NullMarked;
