/** The project that is measured: its commits, its build, its jar and the choice of its rows. */
@NullMarked
package org.trihybrid.jmhtools.projects;

import org.jspecify.annotations.NullMarked;
