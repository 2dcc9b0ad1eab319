/**
 * Runs a sweep on Apache Spark. Executors solve rows, and the driver alone writes files. It uses
 * the command line's sweep engine, and is no API.
 */
@NullMarked
package org.trihybrid.spark;

import org.jspecify.annotations.NullMarked;
