/** The entry point of jmh-tools.jar. No class of this module is a library API. */
@NullMarked
package org.trihybrid.jmhtools;

import org.jspecify.annotations.NullMarked;
