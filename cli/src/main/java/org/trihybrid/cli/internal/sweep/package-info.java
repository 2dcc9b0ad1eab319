/**
 * Monte Carlo studies. A {@code Scenario} names the cases, a {@code Sweep} checks them and fills a
 * folder with rows, and {@code Results} reads those back. It knows the flags of a design only
 * through their parser, and of clusters only the {@code Runner} interface.
 */
@NullMarked
package org.trihybrid.cli.internal.sweep;

import org.jspecify.annotations.NullMarked;
