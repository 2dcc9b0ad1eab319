/**
 * What the commands share with the Spark jar: the settings as flags, a sweep's flags and table, and
 * the report of a failure. It is no API.
 */
@NullMarked
package org.trihybrid.cli.common;

import org.jspecify.annotations.NullMarked;
