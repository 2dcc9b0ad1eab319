package org.trihybrid.jmhtools.study;

import java.util.List;
import org.trihybrid.jmhtools.results.RowKey;

/**
 * Rows that take turns with each other, to answer one question.
 *
 * @param isChoice whether the quickest is sought, or else all their times
 */
public record Contest(String title, List<RowKey> rows, boolean isChoice) {}
