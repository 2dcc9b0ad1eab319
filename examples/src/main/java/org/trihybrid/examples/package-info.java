/** Short programs that use the public API alone. The module's README says how to run them. */
@NullMarked
package org.trihybrid.examples;

import org.jspecify.annotations.NullMarked;
