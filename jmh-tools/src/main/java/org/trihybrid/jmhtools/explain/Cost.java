package org.trihybrid.jmhtools.explain;

import java.util.List;

/**
 * What one call of a benchmark spends in one place.
 *
 * @param stack the project's own methods, the innermost first
 * @param detail the method or the kind of object that the cost is in, which may be the JDK's
 * @param variance of the amount, from the chance of sampling
 */
record Cost(List<String> stack, String detail, double amount, double variance) {}
