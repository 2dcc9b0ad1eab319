/** Tables, numbers and escaping for the terminal, Markdown, HTML and CSV. Knows nothing of JMH. */
@NullMarked
package org.trihybrid.benchmarks.text;

import org.jspecify.annotations.NullMarked;
