/**
 * The paper's six result figures, and a table of its claims. The sweep engine runs bundled
 * scenarios; this package reads their rows, draws them and judges them.
 */
@NullMarked
package org.trihybrid.experiments.internal.reproduce;

import org.jspecify.annotations.NullMarked;
