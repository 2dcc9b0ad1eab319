/** JMH results with their forks kept apart: the model, its JSON form and its statistics. */
@NullMarked
package org.trihybrid.jmhtools.results;

import org.jspecify.annotations.NullMarked;
