/**
 * Runs a sweep on Apache Spark. Executors solve rows, and the driver alone writes files. It uses
 * the sweep engine of {@code experiments} and the flags in {@code cli.common}, and is no API.
 */
@NullMarked
package org.trihybrid.spark;

import org.jspecify.annotations.NullMarked;
