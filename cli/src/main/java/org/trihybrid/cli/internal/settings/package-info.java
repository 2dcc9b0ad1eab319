/** The flags that describe a design, as mixins that any command can take, and their values. */
@NullMarked
package org.trihybrid.cli.internal.settings;

import org.jspecify.annotations.NullMarked;
