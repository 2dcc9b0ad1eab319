/** The command line's entry point. Packages below this one are not API. */
@NullMarked
package org.trihybrid.cli;

import org.jspecify.annotations.NullMarked;
